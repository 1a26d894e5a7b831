#pragma once

#include "solver/bounds/bounds.hpp"
#include "solver/bounds/walks.hpp"

namespace ttp::bounds {

struct LayerLimits {
    int rounds = 0;         ///< for each target
    double work = HUGE_VAL; ///< for all of them, in about nanoseconds
    int targets = 1;
};

/// The work of each stage. Any sizes give a valid certificate, and a zero skips a stage.
struct Stages {
    std::size_t levels = 2; ///< loads at which D(W) is bounded
    int neighbours = 1;     ///< edges kept at each site
    int early_growths = 0;  ///< of moats, before the first spanning tree
    int tree_steps = 0;     ///< of the Held–Karp ascent
    int moat_growths = 0;
    int load_splits = 0; ///< profits for which the final loads are split
    WalkLimits walks;
    int walk_targets = 1; ///< profits along a front for which the walks are tuned
    LayerLimits layers;
};

/// What suits the size of the request and the time left.
Stages stages_for(const SiteData& sites, ProblemKind kind, std::optional<double> layer_work,
                  const Run& run);

Certificate certify(const Request& request, const SiteData& sites, const Stages& stages,
                    const Run& run, std::span<const FrontPoint> relaxed = {});

} // namespace ttp::bounds
