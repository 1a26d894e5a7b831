#include "app/studio/canvas/paint/inset.hpp"

#include "app/studio/theme/legend.hpp"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace ttp::studio {
namespace {

/// A subtour that stays within this many pixels of the start cannot be made out.
constexpr double illegible_reach = 22;
/// Of the map's shorter side.
constexpr double inset_share = 0.36;
constexpr double least_magnification = 2;

/// How far from the start the largest of the illegible subtours goes, in units of the drawing.
double reach_of_small_loops(const Frame& frame) {
    const Point home = frame.sites().point(*frame.drawing->home);
    const double limit = illegible_reach * frame.style->scale / frame.viewport.scale();
    double largest = 0;
    for (const Subtour& loop : frame.drawing->scene.parts->list) {
        double reach = 0;
        for (auto stop = loop.stops.begin(); stop != loop.stops.end() && reach <= limit; ++stop) {
            const Point place = frame.sites().point(*stop);
            reach = std::max({reach, std::abs(place.x - home.x), std::abs(place.y - home.y)});
        }
        if (loop.kept && reach <= limit)
            largest = std::max(largest, reach);
    }
    return largest;
}

/// The corner that covers the fewest locations, and never the start.
QRectF free_corner(const Frame& frame, double side, QPointF home) {
    const QRectF room = frame.area.adjusted(8, 8, -8, -8);
    QRectF best;
    std::size_t fewest = SIZE_MAX;
    for (const double y : {room.top(), room.bottom() - side})
        for (const double x : {room.right() - side, room.left()}) {
            const QRectF box(x, y, side, side);
            const std::size_t covered =
                frame.sites().index().inside(frame.viewport.to_world(box)).size();
            if (covered < fewest && !box.adjusted(-20, -20, 20, 20).contains(home)) {
                fewest = covered;
                best = box;
            }
        }
    return best;
}

} // namespace

void paint_inset(QPainter& painter, const Frame& frame) {
    const Scene& scene = frame.drawing->scene;
    if (!scene.parts || scene.parts->kind != Parts::Kind::subtours || scene.illustration ||
        !frame.drawing->home || frame.room() >= 4)
        return;
    const QPointF home = frame.pixel(*frame.drawing->home);
    const double reach = 1.15 * reach_of_small_loops(frame);
    if (reach == 0 || !frame.area.contains(home))
        return;
    Frame inset = frame;
    inset.is_inset = true;
    inset.selection.reset();
    inset.area =
        free_corner(frame, inset_share * std::min(frame.area.width(), frame.area.height()), home);
    const Point centre = frame.sites().point(*frame.drawing->home);
    inset.viewport = Viewport::fitting(
        {{centre.x - reach, centre.y - reach}, {centre.x + reach, centre.y + reach}}, inset.area);
    const double magnification = inset.viewport.scale() / frame.viewport.scale();
    if (inset.area.isEmpty() || magnification < least_magnification)
        return;

    const Colours& colours = frame.style->colours;
    const double half = reach * frame.viewport.scale();
    paint_frame(painter, inset);
    painter.setPen(QPen(colours.text, 1));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(QRectF(home - QPointF(half, half), QSizeF(2 * half, 2 * half)));
    painter.drawRect(inset.area);
    const QString caption = QStringLiteral("Near the start, ×%1").arg(qRound(magnification));
    const QRectF label(inset.area.topLeft() + QPointF(1, 1),
                       QFontMetricsF(frame.style->font).size(0, caption) + QSizeF(8, 2));
    painter.fillRect(label, with_opacity(colours.surface, 0.9));
    painter.setFont(frame.style->font);
    painter.drawText(label, Qt::AlignCenter, caption);
}

} // namespace ttp::studio
