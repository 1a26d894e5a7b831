#pragma once

#include "solver/bounds/layers/blend.hpp"

namespace ttp::bounds::layers {

/// A few knots, no flow, and multipliers of about the right size.
Blend first_blend(const Nodes& nodes, Aim aim);

} // namespace ttp::bounds::layers
