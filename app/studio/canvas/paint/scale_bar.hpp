#pragma once

#include "app/studio/canvas/paint/frame.hpp"

namespace ttp::studio {

/// A bar of a round length, in the units of the instance's distances.
struct ScaleBar {
    Distance length = 0;
    double pixels = 0;
};

/// Unset if the map is not to scale, or empty.
std::optional<ScaleBar> scale_bar_of(const Frame& frame);
/// The corner that the bar and its figure take, which may be empty.
QRectF scale_bar_place(const Frame& frame);
void paint_scale_bar(QPainter& painter, const Frame& frame);

} // namespace ttp::studio
