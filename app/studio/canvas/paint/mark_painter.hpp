#pragma once

#include "app/studio/canvas/paint/frame.hpp"

/// What the canvas paints on top of the cached map, afresh for every frame.
namespace ttp::studio {

/// How to begin, for a document without locations.
void paint_welcome(QPainter& painter, const Frame& frame, QFont font);

void paint_hover(QPainter& painter, const Frame& frame, LocationId location);

/// The thief at the cursor, with what is in the bag.
void paint_cursor(QPainter& painter, const Frame& frame, const Cursor& cursor);

} // namespace ttp::studio
