#pragma once

#include "solver/model/solution.hpp"

#include <cstddef>

/// What the paper's algorithms really did, as plain data. Figures are in the user's units, loads
/// include what was picked up on the start, and ε is the small step that Trace::grid_step gives.
namespace ttp::paper {

/// A place in the pseudocode. Each entry says which fields of its Step are set.
enum class Line {
    // Algorithm 1. `round` is s, from 1. Base e has a round 0 if a loop fits its budget.
    doubling_begin,  ///< R holds every item; those on the start wait for the end
    doubling_quota,  ///< candidate: the heaviest loop within the budget; accepted or empty
    doubling_remove, ///< the candidate's items leave R
    doubling_append, ///< the candidate joins the tour, longest loop first; tour_time
    doubling_return, ///< candidate: the whole tour; tour_time

    // Algorithm 2. `round` is i, counted from 0.
    intervals_begin, ///< threshold: t₁; time_limit: (6 + 6ε)·D
    intervals_open,  ///< candidate: only its interval, T_i to T_i+1, and the longest length budget
    /// Candidate: the best path for a length budget. Accepted as the best so far, inefficient or
    /// empty. A budget whose path brings no more profit than the one before makes no step.
    intervals_try,
    intervals_take,   ///< candidate: ψ_i, whose items are no longer free; accepted or empty
    intervals_append, ///< candidate; accepted or over_time; tour_time, time_limit
    intervals_return, ///< candidate: the whole first tour; tour_time

    // Algorithm 3. `round` counts the items from 0.
    singles_begin, ///< threshold: 1 ÷ t₂; time_limit: 6·D
    /// Candidate: the loop to one item, run under its deadline or, without one, under the least
    /// load. Accepted with a deadline, or inefficient, over_time or too_heavy. time_limit: the
    /// most that the loop may take.
    singles_deadline,
    singles_knapsack, ///< candidate: the items that the deadline knapsack chose, in order
    singles_append,   ///< candidate: one item's loop; accepted or over_time; tour_time, time_limit
    singles_return,   ///< candidate: the whole second tour; tour_time

    /// Candidate: the more profitable of the two tours, with its source. Accepted, or
    /// too_little_profit for Guess::least_profit.
    choose_tour
};

enum class Algorithm { doubling, intervals, single_items, choice };

constexpr Algorithm algorithm_of(Line line) {
    if (line <= Line::doubling_return)
        return Algorithm::doubling;
    if (line <= Line::intervals_return)
        return Algorithm::intervals;
    return line <= Line::singles_return ? Algorithm::single_items : Algorithm::choice;
}

/// Whether the candidate's items are no longer free after the line.
constexpr bool takes_items(Line line) {
    return line == Line::doubling_remove || line == Line::intervals_take ||
           line == Line::singles_knapsack;
}

enum class Outcome {
    none, ///< the line decides nothing
    accepted,
    empty,       ///< nothing fits the budget
    inefficient, ///< profit ÷ time is below the threshold
    over_time,   ///< past the time limit
    too_heavy,   ///< does not fit the capacity
    too_little_profit
};

struct Step {
    Line line = Line::doubling_begin;
    Outcome outcome = Outcome::none;
    int round = 0;
    /// How many turns of the loop the step stands for. Figures are those of the first.
    std::size_t repeats = 1;

    Subtour candidate;
    /// The candidate's stops and items were left out to bound memory; its figures are complete.
    bool abridged = false;

    std::optional<double> threshold; ///< the least profit per unit of time
    std::optional<Time> time_limit;
    /// Of the tour built so far. An append step of Algorithm 2 or 3 gives what it compares with the
    /// limit: the time before the candidate, without the empty round.
    std::optional<Time> tour_time;
    std::optional<Weight> deadline; ///< s(v): the heaviest load under which the item is fetched
    /// For doubling_quota: no loop within the budget is heavier. Unset on large instances.
    std::optional<Weight> weight_bound;

    /// What is still free after the step; Trace::remaining lists it.
    std::size_t remaining_count = 0;
    Weight remaining_weight = 0;
    Profit remaining_profit = 0;
};

enum class GuessOutcome {
    won,              ///< it made the answer, or a point of the front
    slower,           ///< good enough, but another guess did better
    too_little_profit ///< below least_profit, so D was too small
};

/// One run of Algorithm 1, or of Algorithms 2 and 3.
struct Guess {
    LocationId start = 0;
    Weight start_weight = 0; ///< of the items on the start that were settled beforehand
    Profit start_profit = 0;
    std::optional<double> offset;   ///< λ, for Algorithm 1; 0 in base 2
    std::optional<Time> time_guess; ///< D, for Algorithms 2 and 3; less τ's share under Visit::all
    double target_profit = 0;       ///< P, less what the start's items account for
    double least_profit = 0;        ///< what the whole tour needs to pass: P ÷ (9 + 3ε)

    GuessOutcome outcome = GuessOutcome::slower;
    SubtourSource source = SubtourSource::doubling; ///< the algorithm whose tour it chose
    Profit profit = 0;
    Time time = 0;
};

/// Why a guess chose one of its two tours.
enum class Verdict {
    more_profit,
    faster,   ///< at the same profit
    same_tour ///< at the same profit and time; the first is taken
};

/// Both tours of a guess, evaluated and with their subtours.
struct Candidates {
    Solution intervals;    ///< π¹, from Algorithm 2
    Solution single_items; ///< π², from Algorithm 3
    SubtourSource winner = SubtourSource::intervals;
    Verdict verdict = Verdict::more_profit;
};

struct Trace {
    static constexpr std::size_t most_guesses = 2'000; ///< and as many more as have won
    static constexpr std::size_t most_steps = 6'000;
    static constexpr std::size_t most_drawn_items = 1'000'000; ///< over all steps that may abridge

    double grid_step = 0;     ///< the ε inside the algorithms, which is below the user's
    double base = 0;          ///< by which Algorithm 1's budget grows; 0 for other problems
    Distance unit_length = 1; ///< the paper's distance 1: from the start to the nearest item
    bool exact_subroutines = false;

    /// In the order of the sweep. Of a long sweep, an even sample and every winner.
    /// Options::traced_guess is an index into this list, which is the same on every run.
    std::vector<Guess> guesses;
    std::size_t guesses_tried = 0;
    /// The guess that made the answer; for a front, its most profitable point.
    std::size_t winner = 0;
    /// For each solution of the result, the guess that made it.
    std::vector<std::size_t> guess_of_solution;

    // The rest describes one guess: Options::traced_guess, or the winner.
    std::size_t traced = 0;
    std::vector<Step> steps;
    std::vector<ItemId> items;            ///< those that the algorithms could choose from
    std::vector<Weight> thresholds;       ///< T_0 … T_s+1, as loads
    Solution solution;                    ///< the guess's tour, with its subtours
    std::optional<Candidates> candidates; ///< unset for Algorithm 1
    /// Between neighbouring length budgets of Algorithm 2: 1 + ε, or more in a sweep that was
    /// thinned.
    double grid_ratio = 0;
    Time whole_time = 0; ///< the guess's D with τ's share, which caps a single loop

    /// The items that are still free after a step, ascending. Algorithm 3 starts afresh.
    std::vector<ItemId> remaining(std::size_t step) const;
};

} // namespace ttp::paper
