#pragma once

#include "solver/bounds/layers/aim.hpp"
#include "solver/bounds/proof.hpp"
#include "solver/bounds/sketch.hpp"

/// Bounds from a linear programme with a copy of the map for each of a few loads.
namespace ttp::bounds::layers {

/// The sites, and what other stages have learnt of their distances.
struct Map {
    const SiteData& sites;
    const BallTree& balls;
    const NearGraph& graph;
    std::span<const Edge> tree; ///< a minimum spanning tree, if one is known
};

/// About the work of one round, in nanoseconds.
double round_work(const SiteData& sites);

/// Raises the tangents, in at most so many rounds. They are tuned for the aim, but all may rise.
/// Returns a sketch if the stops are a choice, unless the run ends first.
std::optional<Sketch> raise_tangents(const Map& map, const Aim& aim, int rounds, StageBudget budget,
                                     const Run& run, std::span<Tangent> tangents);

/// No tour with the aim's profit is faster. The aim's time must be that of such a tour. It raises
/// the tangents too.
Time least_time_by_cases(const Map& map, const Aim& aim, StageBudget budget, const Polish& polish,
                         const Run& run, std::span<Tangent> tangents);

} // namespace ttp::bounds::layers
