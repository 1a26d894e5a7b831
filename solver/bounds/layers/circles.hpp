#pragma once

#include "solver/bounds/layers/blend.hpp"

#include <functional>

namespace ttp::bounds::layers {

/// By how much a cut must be broken to be worth a row, if a way out of its set costs so much.
float least_violation(double worth);

/// Calls `found` with sets of three or more nodes in which the flow from a knot on circles. It
/// joins the two groups that share the most of their flow, again and again.
void find_circles(const Blend& blend, int first_knot,
                  const std::function<void(std::span<const int>)>& found);

} // namespace ttp::bounds::layers
