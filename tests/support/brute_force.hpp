#pragma once

#include "solver/model/front.hpp"
#include "solver/model/model.hpp"
#include "solver/model/random.hpp"

/// Tries every packing with every order. It shares only distances and f with the solver, and is
/// quick up to about 6 locations and 7 items.
namespace ttp::test {

/// The time of the fastest tour that collects exactly these items.
Time fastest_tour(const Model& model, const std::vector<ItemId>& items);

/// The whole front, ascending in profit and time.
std::vector<FrontPoint> true_front(const Model& model);

/// The least time for at least this profit, which must be reachable.
Time least_time(const std::vector<FrontPoint>& front, Profit profit);

double best_objective(const std::vector<FrontPoint>& front, double rent);

/// The most profit within this time; −1 if no tour is that fast.
Profit most_profit(const std::vector<FrontPoint>& front, Time time);

/// A budget that some tour keeps: often exactly the time of a point, or else between two.
Time some_budget(const std::vector<FrontPoint>& front, Random& random);

/// a ≤ b, up to rounding.
bool at_most(double a, double b);
bool about_equal(double a, double b);

} // namespace ttp::test
