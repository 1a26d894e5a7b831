#include "solver/paper/intervals.hpp"

#include "solver/paper/loops.hpp"

namespace ttp::paper {
namespace {

/// t₁ as a fraction.
struct Efficiency {
    double profit = 0;
    Time time = 0;

    // Departure: cross-multiplied, since a loop may take no time and D may be 0.
    bool is_met_by(const Subtour& loop) const {
        return static_cast<double>(loop.profit) * time >= profit * loop.time;
    }
    std::optional<double> rate() const {
        return time > 0 ? std::optional(profit / time) : std::nullopt;
    }
};

/// Lines 3 to 8. Offers ascend in profit, so the last efficient one is the most profitable.
const Subtour* best_offer(const std::vector<Subtour>& offers, const Subtour& interval, int round,
                          const Efficiency& needed, Recorder& steps) {
    const Subtour* best = nullptr;
    Step step{.line = Line::intervals_try, .round = round, .threshold = needed.rate()};
    for (const Subtour& offer : offers) {
        if (*offer.length_budget > *interval.length_budget)
            break;
        step.outcome = needed.is_met_by(offer) ? Outcome::accepted : Outcome::inefficient;
        if (step.outcome == Outcome::accepted)
            best = &offer;
        steps.note(step, offer);
    }
    if (step.outcome == Outcome::none) {
        step.outcome = Outcome::empty;
        steps.note(step, interval);
    }
    return best;
}

} // namespace

Solution intervals_tour(const InitialConditions& initial, std::span<const Weight> loads,
                        Offers& offers, const Parameters& parameters, Recorder& steps,
                        const Run& run) {
    const Time limit = (6 + 6 * parameters.delta) * parameters.time_guess;
    const Efficiency needed{parameters.target_profit / profit_factor(parameters.delta), limit};
    steps.begin({.line = Line::intervals_begin, .threshold = needed.rate(), .time_limit = limit},
                offers.paths().choices().ids);

    std::vector<Subtour> loops; // the ψ_i that are not empty
    std::vector<int> rounds;
    offers.restart();
    for (int round = 0; round + 1 < loads.size(); ++round) {
        if (round > 0 && loads[round] == loads[round + 1])
            continue; // f jumps over this interval
        // Departure: f(0) need not be 1, so D ÷ 2^i is divided by it.
        const Distance longest =
            std::ldexp(parameters.whole_time / initial.model.f(initial.load), -round);
        const Subtour interval{.source = SubtourSource::intervals,
                               .length_budget = offers.paths().rounded_up(longest),
                               .interval_from = loads[round],
                               .interval_to = loads[round + 1]};
        steps.note({.line = Line::intervals_open, .round = round}, interval);

        const Subtour* best = best_offer(offers.for_interval(loads[round], loads[round + 1], run),
                                         interval, round, needed, steps);
        if (best) {
            loops.emplace_back(*best).threshold = needed.rate();
            rounds.push_back(round);
        }
        offers.take(best); // line 9
        steps.note({.line = Line::intervals_take,
                    .outcome = best ? Outcome::accepted : Outcome::empty,
                    .round = round,
                    .threshold = needed.rate()},
                   best ? loops.back() : interval);
    }

    // Lines 10 to 16.
    Appender appender(initial, limit, Line::intervals_append, steps);
    for (std::size_t index = 0; index < loops.size(); ++index)
        appender.offer(loops[index], rounds[index]);
    Solution tour = joined(initial, std::move(loops));
    steps.note_tour({.line = Line::intervals_return}, tour, SubtourSource::intervals);
    return tour;
}

} // namespace ttp::paper
