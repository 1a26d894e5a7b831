#pragma once

#include "app/studio/canvas/paint/frame.hpp"
#include "app/studio/theme/legend.hpp"

namespace ttp::studio {

/// A key for each thing that the frame shows.
std::vector<LegendKey> legend_keys(const Frame& frame);

} // namespace ttp::studio
