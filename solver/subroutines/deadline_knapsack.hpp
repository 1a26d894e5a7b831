#pragma once

#include "solver/run/run.hpp"
#include "solver/subroutines/logs.hpp"

#include <cmath>
#include <span>

namespace ttp::subroutines {

struct DeadlineItem {
    Profit profit = 0;
    Weight weight = 0;
    Weight deadline = 0; ///< the most that the items before it may weigh
};

/// The multiperiod binary knapsack problem, the paper's MPBKP. Returns indices in packing order.
///
/// The best packing brings at most 1 + tolerance times the profit, so 0 asks for an optimum; for
/// any other tolerance the time is polynomial. If that could take more than `most_steps`, a greedy
/// packing with no such promise is returned. Throws Stopped.
std::vector<int> pack_by_deadlines(std::span<const DeadlineItem> items, double tolerance,
                                   const Run& run, double most_steps = HUGE_VAL,
                                   DeadlineLog* log = nullptr);

} // namespace ttp::subroutines
