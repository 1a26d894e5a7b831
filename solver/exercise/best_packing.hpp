#pragma once

#include "solver/model/model.hpp"
#include "solver/run/run.hpp"

namespace ttp::exercise {

struct Packings {
    /// The best one or, for pareto, the front. Empty if none that was found meets the goal.
    std::vector<Solution> solutions;
    bool proven = true;
};

/// Bounds time and memory: all steps together keep about this many partial packings.
inline constexpr std::size_t packing_labels = 12'000'000;

/// The best items to take along a valid closed tour, for any goal but wtsp. A dynamic programme
/// keeps the partial packings that no other beats in weight, profit and time. It is exact unless it
/// has to thin them. Throws subroutines::Stopped.
Packings best_packings(const Model& model, const Goal& goal, const std::vector<LocationId>& tour,
                       const Run& run = {}, std::size_t most_labels = packing_labels);

} // namespace ttp::exercise
