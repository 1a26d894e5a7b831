#pragma once

#include "app/studio/session/shown.hpp"

#include <QList>
#include <QPointF>

#include <span>

namespace ttp::studio {

/// What can be plotted along a tour.
enum class Quantity {
    speed,
    load,
    slowdown, ///< f; the area beneath it is the travel time
    remaining ///< D(W), over the load rather than the distance
};

/// A level stretch of a step curve.
struct Tread {
    double from = 0;
    double to = 0;
    double value = 0;
};

/// One leg's share of the curve. For D(W) that is the weight picked up at the leg's end.
Tread tread_of(const Shown& shown, Quantity quantity, std::size_t leg);

/// The step curve of the legs from `first` up to but without `end`.
QList<QPointF> step_curve(const Shown& shown, Quantity quantity, std::size_t first,
                          std::size_t end);

QList<QPointF> remaining_bound_curve(std::span<const RemainingBound> bounds);

} // namespace ttp::studio
