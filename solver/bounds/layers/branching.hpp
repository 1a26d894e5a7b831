#pragma once

#include "solver/bounds/layers/ascent.hpp"
#include "solver/bounds/sketch.hpp"

namespace ttp::bounds::layers {

/// Splits the paths that reach the aim's profit into cases, where the blend of a case mixes paths
/// that differ much, and bounds each case apart. Returns the least of their bounds, and ends once
/// that is about the time of the best tour: at first the aim's, and then what `polish` says, if
/// set.
/// `at_root` hears the bounds that hold before any split, and so for every profit.
Time branch_and_bound(Blend root, StageBudget& budget, const Polish& polish,
                      const std::function<void(const Bound&)>& at_root, const Run& run);

} // namespace ttp::bounds::layers
