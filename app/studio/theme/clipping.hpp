#pragma once

#include <QLineF>
#include <QRectF>

#include <algorithm>
#include <optional>

namespace ttp::studio {

/// The part of a line inside a box. SVG export ignores a painter's clip, and a dashed line that
/// runs far outside is slow, so views cut their lines themselves.
inline std::optional<QLineF> clipped_line(const QLineF& line, const QRectF& box) {
    double enter = 0;
    double leave = 1;
    const auto crosses = [&](double start, double change, double low, double high) {
        if (change == 0)
            return start >= low && start <= high;
        const double at_low = (low - start) / change;
        const double at_high = (high - start) / change;
        enter = std::max(enter, std::min(at_low, at_high));
        leave = std::min(leave, std::max(at_low, at_high));
        return enter <= leave;
    };
    if (!crosses(line.x1(), line.dx(), box.left(), box.right()) ||
        !crosses(line.y1(), line.dy(), box.top(), box.bottom()))
        return std::nullopt;
    return QLineF(line.pointAt(enter), line.pointAt(leave));
}

} // namespace ttp::studio
