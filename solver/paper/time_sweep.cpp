#include "solver/paper/grid_search.hpp"
#include "solver/paper/parameters.hpp"
#include "solver/paper/reruns.hpp"
#include "solver/paper/starts.hpp"
#include "solver/paper/sweep.hpp"
#include "solver/paper/sweep_size.hpp"
#include "solver/run/sites.hpp"
#include "solver/subroutines/stopped.hpp"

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
        find_round();
        std::vector<char> is_proven(starts_.size());
        run_.for_each(starts_.size(),
                      [&](std::size_t start) { is_proven[start] = try_start(start, archive); });
        return std::ranges::count(is_proven, 0) == 0 && (!round_ || round_->is_proven);
    }

    void replay(const GuessId& id, const Guess& guess, Trace& trace) const override {
        const StartFamily family = family_at(guess.start);
        const Choices choices(model_, guess.start);
        const InitialConditions initial(model_, guess.start, family.sets[id.start_set], round());
        record(initial, choices, grid_ratio(choices, family), guess, trace);
    }

    std::size_t start_count() const override { return starts_.size(); }

    Rerun against(const Solution& rival) {
        find_round();
        const LocationId start = rival.tour.front();
        const StartFamily family = family_at(start);
        const Choices choices(model_, start);
        const double ratio = grid_ratio(choices, family);
        const InitialConditions initial(model_, start, start_set_for(rival, family), round());

        const std::vector<Time> times = time_guesses(choices, initial.load, ratio);
        const auto enough = std::ranges::find_if(
            times, [&](Time time) { return time + initial.round_share() >= rival.time; });
        const Profit wanted = request_.target_profit;
        const Guess guess{.time_guess =
                              enough == times.end() ? rival.time - initial.round_share() : *enough,
                          .target_profit = remaining_target(wanted, family.credit, initial.profit),
                          .least_profit = static_cast<double>(wanted) / profit_factor(delta_)};
        Rerun rerun{.whole_time = *guess.time_guess + initial.round_share(),
                    .start_items = initial.items};
        const Guess made = record(initial, choices, ratio, guess, rerun.trace);
        rerun.trace.guesses = {made};
        rerun.trace.guesses_tried = 1;
        return rerun;
    }

private:
    void find_round() {
        if (!model_.visits_all())
            return;
        run_.report_progress("Finding a round of all locations", -1);
        round_ = subroutines::christofides(model_.metric(), model_.location_count(), run_);
    }

    /// Returns the guess with its outcome.
    Guess record(const InitialConditions& initial, const Choices& choices, double ratio,
                 Guess guess, Trace& trace) const {
        const Paths paths(model_, choices, ratio, run_);
        Guesser guesser(initial, paths, delta_);
        trace.grid_step = delta_;
        trace.grid_ratio = ratio;
        trace.whole_time = *guess.time_guess + initial.round_share();
        trace.unit_length = choices.unit > 0 ? choices.unit : 1;
        trace.exact_subroutines = choices.is_exact();
        trace.thresholds = guesser.loads();
        Recorder steps(model_, trace);
        const Candidates& tours = trace.candidates.emplace(guesser.attempt(guess, steps, run_));
        trace.solution =
            tours.winner == SubtourSource::intervals ? tours.intervals : tours.single_items;
        return guess;
    }

    /// The richest that is no heavier than what the rival picks up first.
    const std::vector<ItemId>& start_set_for(const Solution& rival,
                                             const StartFamily& family) const {
        const auto weight_on_start = [&](const std::vector<ItemId>& items) {
            Weight weight = 0;
            for (const ItemId id : items)
                weight +=
                    model_.item(id).location == rival.tour.front() ? model_.item(id).weight : 0;
            return weight;
        };
        return *std::prev(std::ranges::upper_bound(family.sets, weight_on_start(rival.items), {},
                                                   weight_on_start));
    }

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

std::optional<Rerun> rerun_against(const Model& model, const Options& options,
                                   const Solution& rival, Profit target, Observer* observer) {
    const Request request{model, options, ProblemKind::cttp, target};
    const Run run = Run::stopped_by(observer);
    try {
        return TimeSweep(request, run).against(rival);
    } catch (const subroutines::Stopped&) {
        return std::nullopt;
    }
}

} // namespace ttp::paper
