#pragma once

#include "solver/argument/doubling_argument.hpp"

#include <QLineF>
#include <QRectF>

class QPainter;

/// The figures of the proof for Algorithm 1.
namespace ttp::studio {

enum class Envelope {
    none,
    single, ///< over the tour's own D(W)
    mean    ///< over the mean of all offsets
};

/// D(W) and D*(W), marked at a load. Returns the load axis in pixels.
QLineF paint_tails(QPainter& painter, const QRectF& place, const argument::DoublingArgument& proof,
                   Weight load, Envelope envelope);

/// The same staircases over f(W), where the area under each is its time.
void paint_time_areas(QPainter& painter, const QRectF& place,
                      const argument::DoublingArgument& proof);

/// The budgets of each offset on a logarithmic scale, and by how much they overshoot 2·D*(W).
/// D*(W) must be positive.
void paint_offsets(QPainter& painter, const QRectF& place, const argument::DoublingArgument& proof,
                   Weight load);

} // namespace ttp::studio
