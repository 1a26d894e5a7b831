#pragma once

#include "solver/bounds/stage_budget.hpp"
#include "solver/bounds/walk_table.hpp"

#include "solver/model/front.hpp"

namespace ttp::bounds {

inline constexpr int most_searched_sites = 128;

/// Times are in the relaxation's unit.
struct SearchOutcome {
    std::vector<FrontPoint> seen; ///< the best of the tours that were reached, ascending
    double cost_of_others = 0;    ///< under the charges; infinite if there are none
};

/// Extends real tours, with exact loads and no site twice, cheapest first by the table's cost to
/// go, which must have been filled backwards under these charges. It ends early once the best tours
/// for the profits from `low` to `high` are certain. The budget's work is in about nanoseconds.
SearchOutcome search_tours(const Relaxation& relaxation, const WalkTable& table,
                           const Charges& charges, Profit low, Profit high, StageBudget budget);

} // namespace ttp::bounds
