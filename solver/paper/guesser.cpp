#include "solver/paper/guesser.hpp"

#include "solver/paper/intervals.hpp"
#include "solver/paper/single_items.hpp"
#include "solver/paper/thresholds.hpp"
#include "solver/subroutines/stopped.hpp"

namespace ttp::paper {

Guesser::Guesser(const Outset& outset, const Paths& paths, double delta)
    : outset_(outset), delta_(delta), loads_(thresholds(outset.model, outset.load)),
      offers_(outset, paths) {}

Candidates Guesser::attempt(Guess& guess, Recorder& steps, const Run& run) {
    subroutines::leave_if_stopped(run);
    const Time round_time =
        outset_.round ? outset_.round->length * outset_.model.f(outset_.load) : 0;
    const Aim aim{.target_profit = guess.target_profit,
                  .whole_time = *guess.time_guess + round_time / 3,
                  .time_guess = *guess.time_guess,
                  .delta = delta_};
    Candidates tours{intervals_tour(outset_, loads_, offers_, aim, steps, run),
                     single_items_tour(outset_, offers_.paths().choices(), aim, steps, run)};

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
    guess.start = outset_.start;
    guess.start_weight = outset_.load;
    guess.start_profit = outset_.profit;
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
