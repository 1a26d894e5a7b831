#pragma once

#include "app/studio/canvas/paint/frame.hpp"

namespace ttp::studio {

/// Names, profits and weights, and the lengths that a drawing not to scale cannot show. A label
/// appears only where it covers no location and no other label.
void paint_labels(QPainter& painter, const Frame& frame, std::span<const LocationId> visible);

} // namespace ttp::studio
