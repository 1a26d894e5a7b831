#pragma once

#include "solver/bounds/layers/ascent.hpp"

namespace ttp::bounds::layers {

/// Splits the paths that reach the aim's profit into cases, where the blend of a case mixes paths
/// that differ much, and bounds each case apart. Returns the least of their bounds, and ends
/// once that is about the aim's time, which must be that of a real tour.
Time branch_and_bound(Blend root, StageBudget& budget, const Run& run);

} // namespace ttp::bounds::layers
