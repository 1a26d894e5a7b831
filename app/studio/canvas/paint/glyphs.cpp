#include "app/studio/canvas/paint/glyphs.hpp"

#include "app/studio/theme/legend.hpp"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>

namespace ttp::studio {
namespace {

/// From y = −1.2 at its ruffle to 1 at its base; the neck is at −0.7.
QPainterPath sack_outline() {
    QPainterPath sack({-0.28, -0.7});
    sack.cubicTo(-1.05, -0.15, -1.3, 1, -0.45, 1);
    sack.lineTo(0.45, 1);
    sack.cubicTo(1.3, 1, 1.05, -0.15, 0.28, -0.7);
    sack.closeSubpath();
    sack.addPolygon(QPolygonF({{-0.28, -0.7}, {-0.5, -1.2}, {0.5, -1.2}, {0.28, -0.7}}));
    sack.closeSubpath();
    return sack;
}

} // namespace

void use_item_look(QPainter& painter, const MapStyle& style, ItemLook look, double heaviness,
                   double radius) {
    const Colours& colours = style.colours;
    const QColor shade = style.item_colour(heaviness);
    const double rim = std::clamp(0.16 * radius, 0.6, 1.2 * style.scale);
    switch (look) {
    case ItemLook::filled:
        painter.setPen(QPen(blend(shade, QColor(0x3b1d05), 0.65), rim));
        painter.setBrush(shade);
        break;
    case ItemLook::dimmed:
        painter.setPen(QPen(blend(colours.surface, shade, 0.45), rim));
        painter.setBrush(blend(colours.surface, shade, 0.25));
        break;
    case ItemLook::skipped:
        painter.setPen(QPen(blend(shade, colours.muted, 0.38),
                            std::clamp(0.26 * radius, 0.7, 2.2 * style.scale)));
        // A tiny ring would cut the tour that passes through it.
        painter.setBrush(radius < 3 ? QBrush() : QBrush(colours.surface));
        break;
    case ItemLook::out_of_play:
        painter.setPen(QPen(blend(colours.surface, colours.muted, 0.3), rim));
        painter.setBrush(colours.surface);
        break;
    }
}

void paint_home(QPainter& painter, const MapStyle& style, QPointF centre, double radius) {
    QPolygonF house({{0, -1.1},
                     {1.1, -0.05},
                     {0.78, -0.05},
                     {0.78, 0.9},
                     {-0.78, 0.9},
                     {-0.78, -0.05},
                     {-1.1, -0.05}});
    for (QPointF& corner : house)
        corner = centre + corner * radius;
    painter.setBrush(style.colours.text);
    painter.setPen(QPen(style.colours.surface, 3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolygon(house);
    painter.setPen(Qt::NoPen);
    painter.drawPolygon(house);
    painter.fillRect(QRectF(centre + QPointF(-0.2, 0.25) * radius, QSizeF(0.4, 0.66) * radius),
                     style.colours.surface);
}

void paint_flag(QPainter& painter, const MapStyle& style, QPointF centre, double radius) {
    constexpr int columns = 3;
    const QRectF cloth(centre + QPointF(-0.75, -1.05) * radius, QSizeF(1.8, 1.2) * radius);
    const QLineF pole(cloth.topLeft(), centre + QPointF(-0.75, 1) * radius);
    const double line = std::max(0.16 * radius, 1.0);
    painter.setBrush(style.colours.surface);
    for (const auto& [colour, width] :
         {std::pair(style.colours.surface, line + 3), {style.colours.text, line}}) {
        painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawRect(cloth);
        painter.drawLine(pole);
    }
    const double side = cloth.width() / columns;
    for (int column = 0; column < columns; ++column)
        painter.fillRect(
            QRectF(cloth.left() + column * side, cloth.top() + (column % 2) * side, side, side),
            style.colours.text);
}

void paint_padlock(QPainter& painter, const MapStyle& style, QPointF centre, double radius) {
    painter.setPen(QPen(style.colours.text, 0.25 * radius));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(centre - QPointF(0, 0.35 * radius), 0.48 * radius, 0.6 * radius);
    painter.fillRect(QRectF(centre + QPointF(-0.8, -0.2) * radius, QSizeF(1.6, 1.2) * radius),
                     style.colours.text);
}

QColor halo_colour(const MapStyle& style) {
    return blend(style.colours.surface, style.colours.good, 0.38);
}

void paint_arrowhead(QPainter& painter, QPointF centre, QPointF direction, double length) {
    const QPointF ahead = direction * length;
    const QPointF side(-ahead.y() * 0.45, ahead.x() * 0.45);
    const std::array corners{centre + ahead * 0.6, centre - ahead * 0.45 + side,
                             centre - ahead * 0.3, centre - ahead * 0.45 - side};
    painter.drawPolygon(corners.data(), corners.size());
}

void paint_thief(QPainter& painter, const MapStyle& style, QPointF centre, double fullness,
                 double reach) {
    const double rim = 2 * style.scale; // sets the sack off from what lies beneath
    const double radius = (reach - rim) / 1.1;
    const QPainterPath sack = QTransform::fromScale(radius, radius).map(sack_outline());
    QPainterPath below;
    below.addRect(-2 * radius, radius * (1 - 1.7 * fullness), 4 * radius, 3 * radius);
    painter.save();
    painter.translate(centre + QPointF(0, 0.1 * radius));
    QPen pen(style.colours.surface, 2 * rim, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    painter.setPen(pen);
    painter.setBrush(style.colours.surface);
    painter.drawPath(sack);
    painter.fillPath(sack.intersected(below), style.colours.highlight);
    pen.setColor(style.colours.text);
    pen.setWidthF(1.8 * style.scale);
    painter.strokePath(sack, pen);
    painter.restore();
}

} // namespace ttp::studio
