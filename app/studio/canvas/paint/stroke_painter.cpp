#include "app/studio/canvas/paint/stroke_painter.hpp"

#include "app/studio/canvas/paint/glyphs.hpp"
#include "app/studio/theme/legend.hpp"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace ttp::studio {
namespace {

/// Loads are rounded to steps, so that long runs of strokes share one pen.
double stepped_load(const Stroke& stroke) {
    constexpr double steps = 32;
    const double root = std::round(std::sqrt(stroke.load) * steps) / steps;
    return root * root;
}

bool same_pen(const Stroke& a, const Stroke& b) {
    return a.ink == b.ink && a.dashed == b.dashed && a.faint == b.faint &&
           stepped_load(a) == stepped_load(b);
}

QColor colour_of(const Frame& frame, const Stroke& stroke) {
    const Colours& colours = frame.style->colours;
    // A long tour gathers most of its load near the end, and its hairlines have only colour to
    // tell the rest apart.
    const double load = stepped_load(stroke);
    QColor colour =
        frame.style->stroke_colour(stroke.ink, frame.room() < 1.5 ? std::sqrt(load) : load);
    if (frame.drawing->scene.is_stale())
        colour = blend(colours.surface, blend(colour, colours.muted, 0.6), 0.6);
    return stroke.faint ? blend(colours.surface, colour, 0.3) : colour;
}

QPen pen_of(const Frame& frame, const Stroke& stroke) {
    const bool roomy = frame.room() >= 4;
    QPen pen(colour_of(frame, stroke), frame.stroke_width(stepped_load(stroke)));
    pen.setCapStyle(roomy && !stroke.dashed ? Qt::RoundCap : Qt::FlatCap);
    if (stroke.dashed && roomy)
        pen.setDashPattern({1.2 + 5 / pen.widthF(), 0.6 + 3 / pen.widthF()});
    return pen;
}

QLineF line_of(const Frame& frame, const Stroke& stroke) {
    QLineF line(frame.pixel(stroke.from), frame.pixel(stroke.to));
    if (stroke.lane > 0 && line.length() > 0) {
        const double shift = stroke.lane * 1.7 * frame.stroke_width(1) / line.length();
        line.translate(-line.dy() * shift, line.dx() * shift);
    }
    return line;
}

/// Strokes shorter than a pixel are joined, which keeps a dense tour light.
void paint_run(QPainter& painter, const Frame& frame, std::span<const Stroke> run) {
    QList<QLineF> lines;
    std::optional<QPointF> begun;
    for (std::size_t index = 0; index < run.size(); ++index) {
        QLineF line = line_of(frame, run[index]);
        line.setP1(begun.value_or(line.p1()));
        const bool goes_on = index + 1 < run.size() && run[index + 1].from == run[index].to;
        if (goes_on && std::abs(line.dx()) + std::abs(line.dy()) < 1.5) {
            begun = line.p1();
            continue;
        }
        begun.reset();
        if (const auto part = frame.clipped(line))
            lines.push_back(*part);
    }
    if (lines.isEmpty())
        return;
    painter.setPen(pen_of(frame, run.front()));
    painter.drawLines(lines);
}

void paint_lines(QPainter& painter, const Frame& frame, bool faint) {
    const std::vector<Stroke>& strokes = frame.drawing->strokes;
    for (auto first = strokes.begin(); first != strokes.end();) {
        const auto end = std::find_if(
            first, strokes.end(), [&](const Stroke& stroke) { return !same_pen(stroke, *first); });
        if (first->faint == faint)
            paint_run(painter, frame, {first, end});
        first = end;
    }
}

void paint_differences(QPainter& painter, const Frame& frame) {
    const double width = frame.stroke_width(1) + std::min(frame.room(), 7.0);
    painter.setPen(QPen(halo_colour(*frame.style), width, Qt::SolidLine, Qt::RoundCap));
    for (const Stroke& stroke : frame.drawing->strokes)
        if (stroke.difference == Difference::edge)
            if (const auto part = frame.clipped(line_of(frame, stroke)))
                painter.drawLine(*part);
}

/// The stretch of a stroke that the discs at its ends leave free.
std::optional<QLineF> free_stretch(const Frame& frame, const Stroke& stroke, const QLineF& line) {
    const double length = line.length();
    const double from = frame.radius(stroke.from);
    const double to = length - frame.radius(stroke.to);
    if (to <= from)
        return std::nullopt;
    return frame.clipped({line.pointAt(from / length), line.pointAt(to / length)});
}

void paint_arrows(QPainter& painter, const Frame& frame) {
    const double scale = frame.style->scale;
    const double least_gap =
        frame.room() >= 8 ? 0 : 360 / std::max(frame.room() * frame.room(), 1.0) + 30;
    double since_last = least_gap;
    painter.setPen(Qt::NoPen);
    for (const Stroke& stroke : frame.drawing->strokes) {
        const QLineF line = line_of(frame, stroke);
        const double length = std::abs(line.dx()) + std::abs(line.dy());
        since_last += length;
        if (stroke.faint || !stroke.directed || since_last < least_gap || length < 9)
            continue;
        const double size =
            std::min(4 + frame.room(), 8.0) * scale + 1.7 * frame.stroke_width(stroke.load);
        const auto stretch = free_stretch(frame, stroke, line);
        if (!stretch || stretch->length() < 1.25 * size)
            continue;
        since_last = 0;
        painter.setBrush(stroke.difference == Difference::direction ? frame.style->colours.good
                                                                    : colour_of(frame, stroke));
        // Off the middle, so that the arrows of a way there and back do not meet.
        paint_arrowhead(painter, stretch->pointAt(stroke.lane > 0 ? 0.66 : 0.5),
                        (line.p2() - line.p1()) / line.length(), size);
    }
}

} // namespace

void paint_roads(QPainter& painter, const Frame& frame) {
    const MetricSpec& metric = frame.sites().instance().metric;
    if (metric.kind != MetricKind::graph)
        return;
    const Colours& colours = frame.style->colours;
    painter.setPen(QPen(blend(colours.surface, colours.muted, 0.4), frame.stroke_width(0)));
    for (const Edge& edge : metric.edges)
        if (const auto part = frame.clipped({frame.pixel(edge.from), frame.pixel(edge.to)}))
            painter.drawLine(*part);
}

void paint_strokes(QPainter& painter, const Frame& frame) {
    if (frame.drawing->scene.other)
        paint_differences(painter, frame);
    paint_lines(painter, frame, true);
    paint_lines(painter, frame, false);
    paint_arrows(painter, frame);
}

} // namespace ttp::studio
