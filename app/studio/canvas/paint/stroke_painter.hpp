#pragma once

#include "app/studio/canvas/paint/frame.hpp"

namespace ttp::studio {

/// The edges of a graph instance.
void paint_roads(QPainter& painter, const Frame& frame);

/// The tour, with arrows where there is room for them.
void paint_strokes(QPainter& painter, const Frame& frame);

} // namespace ttp::studio
