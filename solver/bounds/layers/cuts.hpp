#pragma once

#include "solver/bounds/layers/blend.hpp"

namespace ttp::bounds::layers {

/// Drops the cuts that have long had no price, and adds those that the blend breaks. `turn` varies
/// the windows in which it looks.
void renew_cuts(Blend& blend, int turn, Meter& meter);

/// Must be called when arcs have been added.
void list_exits(Blend& blend, Meter& meter);

} // namespace ttp::bounds::layers
