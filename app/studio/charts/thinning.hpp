#pragma once

#include <QList>
#include <QPointF>
#include <QRectF>

/// Cuts data down to what a plot's pixels can show. Input and output are ascending in x.
namespace ttp::studio {

/// The part of a curve between `low` and `high`, cut at both ends. Each of the `columns` keeps its
/// first, lowest, highest and last point, so the thinned curve covers the same pixels.
QList<QPointF> thinned_curve(const QList<QPointF>& curve, double low, double high, int columns);

/// The points inside `range`, without those nearer to the last one kept than `cell` on both axes.
QList<QPointF> thinned_points(const QList<QPointF>& points, const QRectF& range, QSizeF cell);

} // namespace ttp::studio
