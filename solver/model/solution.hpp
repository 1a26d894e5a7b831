#pragma once

#include "solver/model/types.hpp"

#include <optional>
#include <vector>

namespace ttp {

/// What is proven about a solution, from weakest to strongest.
enum class Guarantee {
    none,
    certified, ///< time ÷ lower bound is within the paper's factor, and the profit suffices
    theorem,   ///< the paper's factor holds because its subroutines were exact
    optimal
};

/// The paper's algorithm that built a subtour.
enum class SubtourSource {
    doubling,     ///< Algorithm 1
    intervals,    ///< Algorithm 2
    single_items, ///< Algorithm 3
    empty_round   ///< the unloaded round of the remaining locations, under Visit::all
};

/// A loop through the start, ψ in the paper. Figures are in the user's units.
struct Subtour {
    SubtourSource source = SubtourSource::doubling;
    std::vector<LocationId> stops; ///< in travel order, without the start
    std::vector<ItemId> items;
    Distance length = 0; ///< what the budget limits: the loop, or in Algorithm 2 the path home
    std::optional<Distance> length_budget;
    Weight weight = 0;
    Weight interval_from = 0; ///< the loads between which the loop is meant to run
    Weight interval_to = 0;
    Profit profit = 0;
    Time time = 0;                   ///< as a separate loop, under the load carried into it
    std::optional<double> threshold; ///< the least profit per unit of time that was acceptable
    bool kept = true;                ///< whether it is part of the solution's tour

    bool operator==(const Subtour&) const = default;
};

struct Solution {
    /// From the start to the end, which as a rule is the start again, naming each location once. A
    /// thief who stays home has {start, start}.
    std::vector<LocationId> tour;
    std::vector<ItemId> items; ///< ascending
    Profit profit = 0;
    Weight weight = 0;
    Distance distance = 0;
    Time time = 0;
    /// No tour for the request is faster; outside wtsp and cttp, no tour with its profit.
    /// Where the tour was given, bounds and guarantee speak only of the packings along it.
    std::optional<Time> lower_bound;
    Guarantee guarantee = Guarantee::none;
    std::vector<Subtour> subtours;      ///< in travel order; only the paper's method has them
    std::optional<Profit> profit_bound; ///< for budget: no tour within the time brings more

    bool operator==(const Solution&) const = default;
};

/// The classic objective.
inline double objective(const Solution& solution, double rent) {
    return static_cast<double>(solution.profit) - rent * solution.time;
}

} // namespace ttp
