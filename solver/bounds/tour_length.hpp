#pragma once

#include "solver/bounds/ball_tree.hpp"
#include "solver/bounds/stage_budget.hpp"

namespace ttp::bounds {

/// A lower bound on the length of a tour through all sites.
struct TourLength {
    Distance length = 0;
    std::vector<double> penalty; ///< π, which proves it; empty if the run stopped before any tree
    /// The cheapest 1-trees under π and under no penalties. The last edge of each closes the cycle.
    std::vector<Edge> tree;
    std::vector<Edge> plain_tree;
};

/// Every site has two legs, and the tour goes out to the farthest. Takes near-linear time.
Distance quick_tour_length(const SiteData& sites);

/// Of a minimum spanning forest of the near edges: a quick idea of a tour's length, but no bound.
Distance forest_length(const NearGraph& graph);

/// The most that a tour can save against a round trip through all sites: by a separate end, or by a
/// freely chosen start that is not a site, and is a shortcut.
Distance saving_against_round_trip(const SiteData& sites, const Run& run);

/// The Held–Karp bound. One unit of the budget's work is one step of its ascent.
TourLength held_karp(const SiteData& sites, const BallTree& balls, const NearGraph& graph,
                     StageBudget budget);

} // namespace ttp::bounds
