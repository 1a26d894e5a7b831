#include "solver/paper/guesser.hpp"

#include "solver/paper/intervals.hpp"
#include "solver/paper/single_items.hpp"
#include "solver/paper/thresholds.hpp"
#include "solver/subroutines/stopped.hpp"

namespace ttp::paper {

Guesser::Guesser(const InitialConditions& initial, const Paths& paths, double delta)
    : initial_(initial), delta_(delta), loads_(thresholds(initial.model, initial.load)),
      offers_(initial, paths) {}

Candidates Guesser::attempt(Guess& guess, Recorder& steps, const Run& run) {
    subroutines::leave_if_stopped(run);
    const Parameters parameters{.target_profit = guess.target_profit,
                                .whole_time = *guess.time_guess + initial_.round_share(),
                                .time_guess = *guess.time_guess,
                                .delta = delta_};
    Candidates tours{
        intervals_tour(initial_, loads_, offers_, parameters, steps, run),
        single_items_tour(initial_, offers_.paths().choices(), parameters, steps, run)};

    const Solution& first = tours.intervals;
    const Solution& second = tours.single_items;
    const bool second_wins =
        std::pair(second.profit, -second.time) > std::pair(first.profit, -first.time);
    tours.winner = second_wins ? SubtourSource::single_items : SubtourSource::intervals;
    tours.verdict = first.profit != second.profit ? Verdict::more_profit
                    : first.time != second.time   ? Verdict::faster
                                                  : Verdict::same_tour;

    const Solution& chosen = second_wins ? second : first;
    const bool passes = static_cast<double>(chosen.profit) >= guess.least_profit;
    guess.start = initial_.start;
    guess.start_weight = initial_.load;
    guess.start_profit = initial_.profit;
    guess.outcome = passes ? GuessOutcome::slower : GuessOutcome::too_little_profit;
    guess.source = tours.winner;
    guess.profit = chosen.profit;
    guess.time = chosen.time;
    steps.note_tour({.line = Line::choose_tour,
                     .outcome = passes ? Outcome::accepted : Outcome::too_little_profit},
                    chosen, tours.winner);
    return tours;
}

} // namespace ttp::paper
