#include "app/studio/canvas/paint/mark_painter.hpp"

#include "app/studio/canvas/paint/glyphs.hpp"
#include "app/studio/theme/chip.hpp"
#include "app/studio/theme/legend.hpp"
#include "app/studio/theme/text.hpp"

#include <QPainter>

#include <algorithm>

namespace ttp::studio {

void paint_welcome(QPainter& painter, const Frame& frame, QFont font) {
    const MapStyle& style = *frame.style;
    const double line = QFontMetricsF(font).height();
    const QPointF centre = frame.area.center() - QPointF(0, 3.5 * line);
    const QPolygonF loop = QTransform(line, 0, 0, line, centre.x(), centre.y())
                               .map(QPolygonF({{-4, 0.8}, {-1, -1.6}, {4, -0.8}, {1.2, 1.5}}));
    painter.setPen(QPen(style.colours.border, 2, Qt::DashLine));
    painter.setBrush(Qt::NoBrush);
    painter.drawPolygon(loop);
    paint_home(painter, style, loop.front(), 0.7 * line);
    for (const int stop : {1, 2, 3}) {
        const double radius = line * (0.3 + 0.15 * stop);
        use_item_look(painter, style, ItemLook::filled, 0.3 * (stop % 3), radius);
        painter.drawEllipse(loop[stop], radius, radius);
    }
    QRectF text = frame.area.adjusted(line, 0, -line, 0);
    text.setTop(centre.y() + 5 * line);
    painter.setFont(font);
    painter.setPen(style.colours.muted);
    painter.drawText(text, Qt::AlignHCenter | Qt::TextWordWrap,
                     QStringLiteral("With the Add tool (A), click once for the thief's home\n"
                                    "and once more for each thing to steal.\n"
                                    "Or drop a file here, or find an example in the File menu."));
    text.setTop(centre.y() + 3.1 * line);
    font.setPointSizeF(1.35 * QFontInfo(font).pointSizeF());
    font.setBold(true);
    painter.setFont(font);
    painter.setPen(style.colours.text);
    painter.drawText(text, Qt::AlignHCenter, QStringLiteral("Plan a heist"));
}

void paint_hover(QPainter& painter, const Frame& frame, LocationId location) {
    const double radius = std::max(frame.radius(location), 3.0) + 3.5 * frame.style->scale;
    painter.setPen(QPen(with_opacity(frame.style->colours.text, 0.45), 1.5 * frame.style->scale));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(frame.pixel(location), radius, radius);
}

void paint_cursor(QPainter& painter, const Frame& frame, const Cursor& cursor) {
    const std::optional<Point> place = frame.drawing->place_of(cursor);
    if (!place || !frame.area.contains(frame.viewport.to_pixel(*place)))
        return;
    const Shown& shown = *frame.drawing->scene.tour;
    const Leg& leg = shown.legs[cursor.leg];
    const bool is_home = cursor.leg + 1 == shown.legs.size() && cursor.fraction >= 1;
    const Weight load = is_home ? shown.solution.weight : leg.load;
    const double fullness = static_cast<double>(load) /
                            static_cast<double>(std::max<Weight>(shown.model->capacity(), 1));
    const QPointF centre = frame.viewport.to_pixel(*place);
    paint_thief(painter, *frame.style, centre, fullness, frame.bag_reach());

    const Chip chip(QStringLiteral("profit %1 · bag %2 full")
                        .arg(format_count(is_home ? shown.solution.profit : leg.profit),
                             format_percent(fullness)),
                    frame.style->font, frame.area.width());
    // At the edge, where it hides no location and stands still enough to be read.
    const bool top_is_free = frame.drawing->scene.notice.isEmpty();
    chip.paint(painter, top_is_free ? frame.area.topLeft() : frame.area.bottomLeft(),
               frame.area.adjusted(8.5, 5.5, -8.5, -5.5), frame.style->colours.highlight);
}

} // namespace ttp::studio
