#pragma once

#include "app/studio/session/slide.hpp"

/// The words of a slide, painted in the painter's font or as much smaller as it takes to fit.
namespace ttp::studio {

/// The title in bold, and the caption after it.
void paint_caption(QPainter& painter, const QRectF& place, const Slide& slide);

/// Each value with its name and its formula, in as many columns as suit the place.
void paint_values(QPainter& painter, const QRectF& place, const Slide& slide);

/// All of its words, for a screen reader.
QString slide_text(const Slide& slide);

} // namespace ttp::studio
