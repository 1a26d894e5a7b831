#pragma once

#include "solver/bounds/layers/blend.hpp"

namespace ttp::bounds::layers {

/// A few knots up to the likely final load, where f bends or steps, and fewer past it.
Knots first_knots(const Nodes& nodes, double likely_load);

/// Adds up to so many knots where the blend's flow loses the most for lack of them.
void refine_knots(Blend& blend, int count);

} // namespace ttp::bounds::layers
