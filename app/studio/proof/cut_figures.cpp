#include "app/studio/proof/cut_figures.hpp"

#include "app/studio/charts/still_plot.hpp"
#include "app/studio/theme/text.hpp"
#include "app/studio/theme/theme.hpp"

#include <QPainter>

namespace ttp::studio {
namespace {

constexpr double cut_headroom = 1.08;
constexpr double interval_opacity = 0.38;
constexpr Weight samples_in_an_interval = 40;

QColor interval_fill(int index) {
    return index < 0 ? with_opacity(theme().colours().muted, 0.15)
                     : with_opacity(theme().series(index), interval_opacity);
}

void add_slowdown_line(PlotContent& content, QList<QPointF> curve) {
    content.series.push_back(
        {Series::Kind::line, std::move(curve), theme().colours().text, 2 * theme().scale()});
}

/// Leaves the text out where it has no room.
void label_box(QPainter& painter, const QRectF& box, const QString& text, Qt::Alignment alignment) {
    const QFontMetricsF metrics(painter.font());
    if (metrics.horizontalAdvance(text) + 4 > box.width() || 0.8 * metrics.height() > box.height())
        return;
    painter.setPen(theme().colours().text);
    painter.drawText(box, static_cast<int>(alignment) | Qt::TextDontClip, text);
}

void paint_rectangles(QPainter& painter, Plot& plot, const argument::Cut& cut) {
    for (int index = 0; index < cut.intervals_reached(); ++index) {
        const argument::Cut::Interval& interval = cut.intervals[index];
        if (interval.tail <= 0)
            continue;
        const QRectF box(plot.to_pixel({cut.tour.distance - interval.tail, interval.pace}),
                         plot.to_pixel({cut.tour.distance, interval.pace / 2}));
        painter.setPen(QPen(theme().series(index), 1.2));
        painter.setBrush(interval_fill(index));
        painter.drawRect(box);
        label_box(painter, box, format_number(interval.rectangle()), Qt::AlignCenter);
    }
}

} // namespace

void paint_doublings(QPainter& painter, const QRectF& place, const Model& model,
                     const argument::Cut& cut) {
    const auto first = static_cast<double>(cut.intervals.front().from);
    const auto last = static_cast<double>(cut.intervals.back().to);
    PlotContent content{.x_title = "Load W",
                        .y_title = "Slowdown f",
                        .range = QRectF(first, 0, std::max(last - first, 1.0),
                                        cut_headroom * model.f(model.capacity()))};
    QList<QPointF> whole;
    for (int index = 0; index < std::ssize(cut.intervals); ++index) {
        const argument::Cut::Interval& interval = cut.intervals[index];
        const Weight stride = (interval.to - interval.from) / samples_in_an_interval + 1;
        QList<QPointF> curve;
        for (Weight load = interval.from; load < interval.to; load += stride)
            curve << QPointF(static_cast<double>(load), model.f(load));
        curve << QPointF(static_cast<double>(interval.to), model.f(interval.to));
        whole << curve;
        if (curve.size() > 1)
            content.series.push_back({Series::Kind::area_below, curve, interval_fill(index)});
    }
    add_slowdown_line(content, whole);
    paint_plot(painter, place, std::move(content), [&](QPainter& marks, Plot& plot) {
        const double line = QFontMetricsF(marks.font()).height();
        for (std::size_t index = 0; index < cut.intervals.size(); ++index) {
            const argument::Cut::Interval& interval = cut.intervals[index];
            const double left = plot.to_pixel({static_cast<double>(interval.from), 0}).x();
            const double right = plot.to_pixel({static_cast<double>(interval.to), 0}).x();
            marks.setPen(QPen(theme().colours().muted, 1, Qt::DashLine));
            marks.drawLine(QLineF(left, plot.area().top(), left, plot.area().bottom()));
            label_box(marks, QRectF(left + 3, plot.area().top(), right - left, line),
                      "T" + subscript(index), Qt::AlignLeft);
        }
    });
}

void paint_cut(QPainter& painter, const QRectF& place, const argument::Cut& cut,
               bool with_rectangles) {
    PlotContent content{.x_title = "Distance along π*",
                        .y_title = "Slowdown f",
                        .range = QRectF(0, 0, cut.tour.distance > 0 ? cut.tour.distance : 1,
                                        cut_headroom * cut.legs.back().slowdown)};
    QList<QPointF> whole;
    for (std::size_t index = 0; index < cut.legs.size(); ++index) {
        const Leg& leg = cut.legs[index];
        const QList<QPointF> tread{{leg.distance_before, leg.slowdown},
                                   {leg.distance_before + leg.distance, leg.slowdown}};
        const QColor fill = interval_fill(with_rectangles ? -1 : cut.interval_of_leg[index]);
        if (content.series.empty() || content.series.back().colour != fill)
            content.series.push_back({.kind = Series::Kind::area_below, .colour = fill});
        content.series.back().points << tread;
        whole << tread;
    }
    add_slowdown_line(content, whole);
    content.keys = {note_key("area = time = " + format_number(cut.tour.time))};
    paint_plot(painter, place, std::move(content), [&](QPainter& marks, Plot& plot) {
        if (with_rectangles)
            paint_rectangles(marks, plot, cut);
    });
}

} // namespace ttp::studio
