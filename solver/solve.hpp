#pragma once

#include "solver/model/error.hpp"
#include "solver/model/observer.hpp"
#include "solver/model/problem.hpp"
#include "solver/model/result.hpp"

namespace ttp {

/// Solves a problem on the calling thread and Options::threads − 1 more.
///
/// A run that is stopped returns the best answer so far. Throws Error for an invalid instance or
/// option, for a profit that no packing reaches, for a budget that no tour keeps, and for a size
/// past the method's limit.
Result solve(const Problem& problem, const Options& options = {}, Observer* observer = nullptr);

/// The largest profit that fits the capacity. On a knapsack too hard to prove within a fixed
/// amount of work, the largest that was found.
Profit largest_profit(const Model& model);
/// The same for the items along a tour.
Profit largest_profit(const Model& model, const std::vector<LocationId>& tour);

} // namespace ttp
