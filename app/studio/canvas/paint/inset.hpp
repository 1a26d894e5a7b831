#pragma once

#include "app/studio/canvas/paint/frame.hpp"

namespace ttp::studio {

/// Where subtours are so small that the house hides them, magnifies them in a free corner.
void paint_inset(QPainter& painter, const Frame& frame);

} // namespace ttp::studio
