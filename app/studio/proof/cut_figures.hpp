#pragma once

#include "solver/argument/cut.hpp"

#include <QRectF>

class QPainter;

/// The charts of the proof for Algorithms 2 and 3. An interval has the colour of its number.
namespace ttp::studio {

/// f over the load, with the intervals in which it doubles.
void paint_doublings(QPainter& painter, const QRectF& place, const Model& model,
                     const argument::Cut& cut);

/// f along the tour, where the area under it is the time. With rectangles it is the paper's
/// Figure 2; without, the area is coloured by interval.
void paint_cut(QPainter& painter, const QRectF& place, const argument::Cut& cut,
               bool with_rectangles);

} // namespace ttp::studio
