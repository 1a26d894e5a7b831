#pragma once

#include "solver/bounds/proof.hpp"

namespace ttp::bounds {

/// How much tighten_by_walks may do.
struct WalkLimits {
    int resolution = 0;     ///< the ticks in the heaviest load
    double work = 0;        ///< in about nanoseconds
    double search_work = 0; ///< likewise, for the search that follows
};

/// The profits that the walks are tuned for, in turn. The next may depend on the proof so far.
struct WalkTargets {
    std::size_t count = 0;
    std::function<Profit(std::size_t)> at;
    bool span_front = false; ///< they ascend and are fixed; else only the last one matters
};

/// Raises the proof by a Lagrangian relaxation that keeps route, load and profit
/// together. Fees and rewards are tuned for each target in turn, but bound every profit.
void tighten_by_walks(const SiteData& sites, const BallTree& balls, const WalkTargets& targets,
                      WalkLimits limits, const Run& run, Proof& proof);

} // namespace ttp::bounds
