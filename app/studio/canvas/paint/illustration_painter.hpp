#pragma once

#include "app/studio/canvas/paint/frame.hpp"

namespace ttp::studio {

/// The discs of the scene's illustration, which belong beneath everything else.
void paint_illustration_discs(QPainter& painter, const Frame& frame);

/// The fill of such a disc. It is opaque, so that discs which overlap read as one shape.
QColor disc_colour(const MapStyle& style, int colour);

} // namespace ttp::studio
