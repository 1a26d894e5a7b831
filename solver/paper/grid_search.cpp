#include "solver/paper/grid_search.hpp"

#include "solver/paper/parameters.hpp"

namespace ttp::paper {

GridSearch::GridSearch(const InitialConditions& initial, const Paths& paths,
                       std::vector<Time> times, double delta, GuessId id, double share,
                       GuessArchive& archive, const Run& run)
    : initial_(initial), guesser_(initial, paths, delta), times_(std::move(times)),
      profit_factor_(profit_factor(delta)), id_(id), share_(share), archive_(archive), run_(run) {}

// Any D from the optimum on passes, so the first that does is good enough. The sweep goes on until
// a tour has all of P, since later guesses may still be faster, and they fill the pool.
void GridSearch::reach_profit(Profit wanted, double credit) {
    const auto whole = static_cast<double>(wanted);
    const double rest = remaining_target(wanted, credit, initial_.profit);
    while (step_ < times_.size()) {
        const Guess guess = attempt(rest, whole / profit_factor_);
        move_to(guess.profit >= wanted ? times_.size() : step_ + 1);
    }
}

// The appendix on the bi-objective problem. Departure: a larger P has no smaller optimum, so its D
// starts where the last one passed. That takes #P + #D guesses instead of #P · #D.
void GridSearch::climb_front(Profit most, double ratio) {
    for (double target = 1; step_ < times_.size();) {
        const Guess guess =
            attempt(target, static_cast<double>(initial_.profit) + target / profit_factor_);
        const double next = std::max(target + 1, std::floor(target * ratio));
        if (guess.outcome != GuessOutcome::too_little_profit && next <= static_cast<double>(most))
            target = next;
        else
            move_to(guess.profit - initial_.profit == most ? times_.size() : step_ + 1);
    }
}

Guess GridSearch::attempt(double target_profit, double least_profit) {
    Guess guess{
        .time_guess = times_[step_], .target_profit = target_profit, .least_profit = least_profit};
    Recorder no_steps;
    Candidates tours = guesser_.attempt(guess, no_steps, run_);
    const bool first_won = tours.winner == SubtourSource::intervals;
    archive_.add(id_, guess, std::move(first_won ? tours.intervals : tours.single_items),
                 std::move(first_won ? tours.single_items : tours.intervals));
    ++id_.number;
    return guess;
}

void GridSearch::move_to(std::size_t step) {
    archive_.advance(share_ * static_cast<double>(step - step_) /
                     static_cast<double>(times_.size()));
    step_ = step;
}

} // namespace ttp::paper
