#pragma once

#include "solver/run/run.hpp"
#include "solver/subroutines/logs.hpp"
#include "solver/subroutines/neighbour_graph.hpp"

namespace ttp::subroutines {

struct PrizeTree {
    /// The walk around the doubled tree, with shortcuts.
    Route route;
    std::vector<int> parent; ///< by site
    Distance tree_length = 0;
    /// With these two, every loop through the root that forgoes the prizes F has a length of at
    /// least 2 · dual_scale · (dual − F), whether or not the distances are a metric.
    double dual = 0;
    double dual_scale = 0;
};

enum class DualCheck {
    none,     ///< leaves dual_scale at 0
    all_pairs ///< scales the dual until it also fits the pairs that are no link; quadratic time
};

/// Goemans and Williamson's primal-dual tree on the root, which trades length against the prizes
/// of the sites left out. Branches that cost more than they bring are pruned. Throws Stopped.
PrizeTree prize_tree(const NeighbourGraph& sites, std::span<const Link> links,
                     std::span<const double> prizes, DualCheck check, const Run& run,
                     MoatLog* log = nullptr);

} // namespace ttp::subroutines
