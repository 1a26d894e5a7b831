#include "solver/paper/grid_search.hpp"
#include "solver/paper/starts.hpp"
#include "solver/paper/sweep.hpp"
#include "solver/paper/sweep_size.hpp"
#include "solver/run/sites.hpp"

#include <limits>

namespace ttp::paper {
namespace {

std::size_t choice_count(const Model& model) {
    if (model.start())
        return Choices(model, *model.start()).items.size();
    return std::ranges::count_if(model.items(),
                                 [&](const Item& item) { return is_worth_taking(model, item); });
}

class TimeSweep final : public Sweep {
public:
    // The time is within 9 · (1 + δ) of D, and D within 1 + δ of the optimum: 9 + ε in all.
    TimeSweep(const Request& request, const Run& run)
        : request_(request), model_(request.model), run_(run),
          delta_(std::sqrt(1 + request.options.epsilon / 9) - 1),
          size_(time_sweep_size(model_, choice_count(model_))),
          starts_(starts_to_try(model_, size_.starts)) {}

    bool try_guesses(GuessArchive& archive) override {
        if (model_.visits_all()) {
            run_.report_progress("Finding a round of all locations", -1);
            round_ = subroutines::christofides(model_.metric(), model_.location_count(), run_);
        }
        std::vector<char> is_proven(starts_.size());
        run_.for_each(starts_.size(),
                      [&](std::size_t start) { is_proven[start] = try_start(start, archive); });
        return std::ranges::count(is_proven, 0) == 0 && (!round_ || round_->is_proven);
    }

    void replay(const GuessId& id, const Guess& guess, Trace& trace) const override {
        const StartFamily family = family_at(guess.start);
        const Choices choices(model_, guess.start);
        const Paths paths(model_, choices, grid_ratio(choices, family), run_);
        const InitialConditions initial(model_, guess.start, family.sets[id.start_set], round());
        Guesser guesser(initial, paths, delta_);
        trace.grid_step = delta_;
        trace.unit_length = choices.unit > 0 ? choices.unit : 1;
        trace.exact_subroutines = choices.is_exact();
        trace.thresholds = guesser.loads();
        Recorder steps(model_, trace);
        Guess again = guess;
        const Candidates& tours = trace.candidates.emplace(guesser.attempt(again, steps, run_));
        trace.solution =
            tours.winner == SubtourSource::intervals ? tours.intervals : tours.single_items;
    }

    std::size_t start_count() const override { return starts_.size(); }

private:
    bool try_start(std::size_t start, GuessArchive& archive) const {
        const StartFamily family = family_at(starts_[start]);
        const Choices choices(model_, starts_[start]);
        const double ratio = grid_ratio(choices, family);
        const Paths paths(model_, choices, ratio, run_);
        const double share = 1 / static_cast<double>(starts_.size() * family.sets.size());
        const Run inner = starts_.size() > 1 ? run_.on_threads(1) : run_;
        inner.for_each(family.sets.size(), [&](std::size_t set) {
            const InitialConditions initial(model_, choices.start, family.sets[set], round());
            GridSearch grid(initial, paths, time_guesses(choices, initial.load, ratio), delta_,
                            {start, set, 0}, share, archive, run_);
            if (request_.kind == ProblemKind::cttp)
                grid.reach_profit(request_.target_profit, family.credit);
            else
                grid.climb_front(choices.profit, ratio);
        });
        return choices.is_exact() && family.is_complete && ratio == 1 + delta_;
    }

    const subroutines::Round* round() const { return round_ ? &*round_ : nullptr; }

    StartFamily family_at(LocationId start) const {
        return start_family(model_, start, size_.starts / starts_.size());
    }

    /// The range that D must cover under a start load: no tour that leaves home is faster than the
    /// first, and no packing needs longer than the second.
    std::pair<Time, Time> time_range(const Choices& choices, Weight load) const {
        return {std::max(choices.unit * model_.f(load), std::numeric_limits<Time>::min()),
                choices.star * model_.f(model_.capacity()) +
                    (round_ ? round_->length * model_.f(load) : 0)};
    }

    /// Departure: D = 0 comes first, for an optimum that costs nothing.
    std::vector<Time> time_guesses(const Choices& choices, Weight load, double ratio) const {
        const auto [least, most] = time_range(choices, load);
        std::vector<Time> times{0};
        while (choices.unit > 0 && times.back() < most)
            times.push_back(std::max(least, times.back() * ratio));
        return times;
    }

    /// Between neighbours in the grids of D, P and length: 1 + δ, if that is affordable.
    double grid_ratio(const Choices& choices, const StartFamily& family) const {
        constexpr std::size_t fewest_guesses = 16; // on a coarser grid, D would mean little
        const auto [least, most] = time_range(choices, 0);
        double span = choices.unit > 0 && most > least ? std::log(most) - std::log(least) : 0;
        if (request_.kind != ProblemKind::cttp)
            span += std::log1p(static_cast<double>(choices.profit));
        const std::size_t guesses =
            std::max(size_.guesses / (starts_.size() * family.sets.size()), fewest_guesses);
        return std::max(1 + delta_, std::exp(span / static_cast<double>(guesses)));
    }

    const Request& request_;
    const Model& model_;
    const Run& run_;
    double delta_;
    SweepSize size_;
    std::vector<LocationId> starts_;
    std::optional<subroutines::Round> round_;
};

} // namespace

std::unique_ptr<Sweep> time_sweep(const Request& request, const Run& run) {
    return std::make_unique<TimeSweep>(request, run);
}

} // namespace ttp::paper
