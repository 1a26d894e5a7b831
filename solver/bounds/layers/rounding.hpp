#pragma once

#include "solver/bounds/layers/blend.hpp"
#include "solver/bounds/sketch.hpp"

namespace ttp::bounds::layers {

/// Takes the hauls that the blend is surest of until they reach the aim's profit, in the order of
/// their loads.
Sketch sketch_of(const Blend& blend);

} // namespace ttp::bounds::layers
