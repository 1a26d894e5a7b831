#pragma once

#include "app/studio/charts/plot.hpp"

#include <functional>

namespace ttp::studio {

/// Paints on top of a chart, which turns values into pixels.
using PlotMarks = std::function<void(QPainter&, Plot&)>;

/// Paints a chart to fill a rectangle, in the painter's font, as a slide's figure does.
void paint_plot(QPainter& painter, const QRectF& place, PlotContent content,
                const PlotMarks& marks = {});

/// The ring by which every chart marks the solution on show.
void paint_shown_ring(QPainter& painter, QPointF pixel);

} // namespace ttp::studio
