#include "app/studio/charts/thinning.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace ttp::studio {
namespace {

QPointF crossing_at(QPointF left, QPointF right, double x) {
    return {x, left.y() + (right.y() - left.y()) * (x - left.x()) / (right.x() - left.x())};
}

void keep_extremes(const QPointF* first, const QPointF* end, QList<QPointF>& kept) {
    const auto [lowest, highest] =
        std::minmax_element(first, end, [](QPointF a, QPointF b) { return a.y() < b.y(); });
    std::array chosen{first, std::min(lowest, highest), std::max(lowest, highest), end - 1};
    std::for_each(chosen.begin(), std::unique(chosen.begin(), chosen.end()),
                  [&](const QPointF* point) { kept.push_back(*point); });
}

} // namespace

QList<QPointF> thinned_curve(const QList<QPointF>& curve, double low, double high, int columns) {
    const QPointF* const begin = curve.constData();
    const QPointF* const end = begin + curve.size();
    const QPointF* next = std::partition_point(begin, end, [&](QPointF p) { return p.x() < low; });
    const QPointF* const past =
        std::partition_point(next, end, [&](QPointF p) { return p.x() <= high; });
    QList<QPointF> kept;
    if (next != begin && next != end)
        kept.push_back(crossing_at(next[-1], *next, low));
    const double width = (high - low) / std::max(columns, 1);
    while (next != past) {
        const double edge = low + (std::floor((next->x() - low) / width) + 1) * width;
        const QPointF* const column_end =
            std::partition_point(next + 1, past, [&](QPointF p) { return p.x() < edge; });
        keep_extremes(next, column_end, kept);
        next = column_end;
    }
    if (past != begin && past != end)
        kept.push_back(crossing_at(past[-1], *past, high));
    return kept;
}

QList<QPointF> thinned_points(const QList<QPointF>& points, const QRectF& range, QSizeF cell) {
    QList<QPointF> kept;
    for (const QPointF point : points) {
        const bool crowded = !kept.isEmpty() && point.x() - kept.back().x() < cell.width() &&
                             std::abs(point.y() - kept.back().y()) < cell.height();
        if (!crowded && range.contains(point))
            kept.push_back(point);
    }
    return kept;
}

} // namespace ttp::studio
