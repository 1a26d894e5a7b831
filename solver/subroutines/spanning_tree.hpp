#pragma once

#include "solver/run/run.hpp"
#include "solver/subroutines/neighbour_graph.hpp"

namespace ttp::subroutines {

inline constexpr int largest_minimum_tree = 1000;

/// A minimum spanning tree. Above largest_minimum_tree sites only near pairs are considered, which
/// rarely makes it longer. Throws Stopped.
std::vector<Link> spanning_tree(const NeighbourGraph& sites, const Run& run);

/// The part of a forest that hangs on site 0.
struct RootedTree {
    RootedTree(int site_count, std::span<const Link> forest);

    /// Depth first, which is the order of a walk around the doubled tree with shortcuts.
    Route preorder;
    std::vector<int> parent;
};

} // namespace ttp::subroutines
