#pragma once

#include "solver/bounds/targets.hpp"

namespace ttp::bounds {

/// Past that, the layers prove more in the same time.
inline constexpr int most_walked_sites = 128;

/// How much tighten_by_walks may do.
struct WalkLimits {
    int resolution = 0;     ///< the ticks in the heaviest load
    double work = 0;        ///< in about nanoseconds
    double search_work = 0; ///< likewise, for the search that follows
};

/// Raises the proof by a Lagrangian relaxation that keeps route, load and profit
/// together. Fees and rewards are tuned for each target in turn, but bound every profit.
void tighten_by_walks(const SiteData& sites, const BallTree& balls, const Targets& targets,
                      WalkLimits limits, const Run& run, Proof& proof);

} // namespace ttp::bounds
