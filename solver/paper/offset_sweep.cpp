#include "solver/paper/doubling.hpp"
#include "solver/paper/reruns.hpp"
#include "solver/paper/starts.hpp"
#include "solver/paper/sweep.hpp"
#include "solver/paper/sweep_size.hpp"
#include "solver/paper/thresholds.hpp"
#include "solver/run/sites.hpp"
#include "solver/subroutines/stopped.hpp"

#include <numbers>

namespace ttp::paper {
namespace {

using subroutines::DualCheck;

double base_of(const Options& options) {
    return options.base == DoublingBase::two ? 2 : std::numbers::e;
}

double offset_at(std::size_t number, std::size_t count) {
    return static_cast<double>(number) / static_cast<double>(count);
}

class OffsetSweep final : public Sweep {
public:
    OffsetSweep(const Request& request, const Run& run)
        : request_(request), run_(run), base_(base_of(request.options)),
          size_(offset_sweep_size(request.model, sites_for(request.model, request.items).size())),
          starts_(starts_to_try(request.model, size_.starts)) {}

    bool try_guesses(GuessArchive& archive) override {
        std::vector<char> is_proven(starts_.size());
        const Run inner = starts_.size() > 1 ? run_.on_threads(1) : run_;
        run_.for_each(starts_.size(), [&](std::size_t start) {
            const Stops stops(request_, starts_[start], DualCheck::none, run_);
            const std::size_t wanted = offsets_wanted(stops);
            const std::size_t count = std::min(wanted, size_.guesses / starts_.size());
            is_proven[start] = stops.is_exact() && count == wanted;
            inner.for_each(count, [&](std::size_t number) {
                const double offset = offset_at(number, count);
                Recorder no_steps;
                Solution tour = doubling_tour(stops, base_, offset, no_steps, run_);
                const Guess guess{.start = starts_[start],
                                  .start_weight = stops.initial().load,
                                  .start_profit = stops.initial().profit,
                                  .offset = offset,
                                  .profit = tour.profit,
                                  .time = tour.time};
                archive.add({start, 0, number}, guess, std::move(tour));
                archive.advance(1 / static_cast<double>(count * starts_.size()));
            });
        });
        return std::ranges::count(is_proven, 0) == 0;
    }

    void replay(const GuessId& /*id*/, const Guess& guess, Trace& trace) const override {
        constexpr LocationId most_checked = 300; // the dual's check takes quadratic time
        const Model& model = request_.model;
        const bool with_bound =
            model.location_count() <= most_checked && model.metric().obeys_triangle_inequality();
        const Stops stops(request_, guess.start,
                          with_bound ? DualCheck::all_pairs : DualCheck::none, run_);
        trace.base = base_;
        trace.unit_length = stops.unit();
        trace.exact_subroutines = stops.is_exact();
        trace.thresholds = thresholds(model, stops.initial().load);
        Recorder steps(model, trace);
        trace.solution = doubling_tour(stops, base_, *guess.offset, steps, run_);
    }

    std::size_t start_count() const override { return starts_.size(); }

private:
    /// The best of l offsets is within (1 + 1/l) · e times the quota tours' factor. That is 2 for
    /// exact ones; otherwise half of ε is left to them.
    std::size_t offsets_wanted(const Stops& stops) const {
        if (request_.options.base == DoublingBase::two)
            return 1;
        const double exact = 2 * std::numbers::e / request_.options.epsilon;
        return static_cast<std::size_t>(stops.is_exact() ? std::max(1.0, std::ceil(exact))
                                                         : std::ceil(2 * exact) + 1);
    }

    const Request& request_;
    const Run& run_;
    double base_;
    SweepSize size_;
    std::vector<LocationId> starts_;
};

} // namespace

std::unique_ptr<Sweep> offset_sweep(const Request& request, const Run& run) {
    return std::make_unique<OffsetSweep>(request, run);
}

std::vector<Solution> tours_of_offsets(const Model& model, const Goal& goal, const Options& options,
                                       LocationId start, std::size_t count, Observer* observer) {
    const Run run = Run::stopped_by(observer);
    try {
        const Stops stops(request_for(model, goal, options), start, DualCheck::none, run);
        Recorder no_steps;
        std::vector<Solution> tours(count);
        for (std::size_t number = 0; number < count; ++number)
            tours[number] =
                doubling_tour(stops, base_of(options), offset_at(number, count), no_steps, run);
        return tours;
    } catch (const subroutines::Stopped&) {
        return {};
    }
}

} // namespace ttp::paper
