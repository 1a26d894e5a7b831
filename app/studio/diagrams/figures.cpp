#include "app/studio/diagrams/figures.hpp"

#include "app/studio/charts/still_plot.hpp"
#include "app/studio/theme/theme.hpp"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace ttp::studio {
namespace {

/// With a margin, so that no marker is cut off.
QRectF range_of(const Diagram& diagram) {
    constexpr double x_margin = 0.035;
    constexpr double y_margin = 0.08;
    double right = diagram.limit.value_or(0);
    double low = diagram.from_zero ? 0 : HUGE_VAL;
    double high = -low;
    for (const Curve& curve : diagram.curves)
        for (const QPointF& point : curve.points) {
            right = std::max(right, point.x());
            low = std::min(low, point.y());
            high = std::max(high, point.y());
        }
    if (low > high)
        low = high = 0;
    const double width = right > 0 ? right : 1;
    const double height = high > low ? high - low : std::max(std::abs(high), 1.0);
    // An area is filled down to the axis, and would look larger than it is.
    const bool has_area =
        std::ranges::count(diagram.curves, Series::Kind::area_below, &Curve::kind) > 0;
    const double below = has_area ? 0 : y_margin;
    return {-x_margin * width, low - below * height, (1 + 2 * x_margin) * width,
            (1 + below + y_margin) * height};
}

LegendKey dot_key(const QString& text, const QColor& colour) {
    return {text, [colour](QPainter& painter, const QRectF& box) {
                painter.setPen(Qt::NoPen);
                painter.setBrush(colour);
                painter.drawEllipse(box.center(), box.height() / 4, box.height() / 4);
            }};
}

} // namespace

PlotContent content_of(const Diagram& diagram) {
    constexpr double line_width = 2;
    constexpr double area_opacity = 0.3;
    constexpr qsizetype most_large_markers = 80;
    const QRectF range = range_of(diagram);
    PlotContent content{.x_title = diagram.x_title,
                        .y_title = diagram.y_title,
                        .range = range,
                        .x_ticks = diagram.x_ticks};
    for (const auto& [kind, points, index, key] : diagram.curves) {
        Series series{kind, points, theme().series(index), line_width};
        LegendKey entry = line_key(key, series.colour, line_width);
        if (series.has_markers()) {
            series.size = points.size() <= most_large_markers ? 7 : 3.5;
            entry = dot_key(key, series.colour);
        } else if (kind != Series::Kind::line) {
            series.colour = with_opacity(series.colour, area_opacity);
            entry = area_key(key, series.colour);
        }
        content.series.push_back(std::move(series));
        if (!key.isEmpty() && !points.isEmpty())
            content.keys.push_back(std::move(entry));
    }
    if (const std::optional<double> x = diagram.limit) {
        const QColor& colour = theme().colours().muted;
        content.series.push_back({Series::Kind::line,
                                  {{*x, range.top()}, {*x, range.bottom()}},
                                  colour,
                                  line_width,
                                  Qt::DashLine});
        content.keys.push_back(line_key(diagram.limit_key, colour, line_width, Qt::DashLine));
    }
    return content;
}

Figure diagram_figure(Diagram diagram) {
    return [shared = std::make_shared<const Diagram>(std::move(diagram))](QPainter& painter,
                                                                          const QRectF& place) {
        paint_plot(painter, place, content_of(*shared), [&](QPainter& over, Plot& plot) {
            if (shared->ring)
                paint_shown_ring(over, plot.to_pixel(*shared->ring));
        });
    };
}

Figure bar_figure(std::vector<Bar> bars, std::optional<BarMark> mark) {
    return [bars = std::move(bars), mark = std::move(mark)](
               QPainter& painter, const QRectF& place) { paint_bars(painter, place, bars, mark); };
}

} // namespace ttp::studio
