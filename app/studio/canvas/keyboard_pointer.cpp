#include "app/studio/canvas/keyboard_pointer.hpp"

#include "app/studio/theme/gestures.hpp"

#include <QPainter>

#include <limits>

namespace ttp::studio {
namespace {

/// A step aside counts for more than a step ahead.
std::optional<LocationId> neighbour_towards(const Frame& frame, QPointF from, QPointF direction) {
    std::optional<LocationId> best;
    double least = std::numeric_limits<double>::infinity();
    for (LocationId id = 0; id < frame.sites().count(); ++id) {
        const QPointF offset = frame.pixel(id) - from;
        const double ahead = QPointF::dotProduct(offset, direction);
        const double cost = ahead + 2.5 * (offset - ahead * direction).manhattanLength();
        if (ahead > 0 && cost < least) {
            least = cost;
            best = id;
        }
    }
    return best;
}

} // namespace

bool KeyboardPointer::move(const QKeyEvent& event, const Frame& frame, bool freely) {
    const LocationId count = frame.sites().count();
    const QPointF pixel = frame.viewport.to_pixel(place(frame));
    const auto direction = arrow_direction(event);
    const LocationId home = frame.drawing->home.value_or(0);
    if (direction && freely) {
        const double step = event.modifiers() & Qt::ShiftModifier ? 4 : 24;
        free_place_ = frame.viewport.to_world(pixel + *direction * step);
        location_.reset();
        return true;
    }
    if (count == 0)
        return false;
    if (direction && !location_ && !free_place_)
        rest_on(frame.area.contains(frame.pixel(home))
                    ? home
                    : frame.sites().index().nearest(place(frame), 1e100).value_or(home));
    else if (direction)
        rest_on(neighbour_towards(frame, pixel, *direction).value_or(location_.value_or(home)));
    else if (event.key() == Qt::Key_PageDown)
        rest_on((location_.value_or(-1) + 1) % count);
    else if (event.key() == Qt::Key_PageUp)
        rest_on((location_.value_or(0) + count - 1) % count);
    else if (event.key() == Qt::Key_Home)
        rest_on(home);
    else
        return false;
    return true;
}

void KeyboardPointer::rest_on(std::optional<LocationId> location) {
    location_ = location;
    free_place_.reset();
}

Point KeyboardPointer::place(const Frame& frame) const {
    return location_ ? frame.sites().point(*location_)
                     : free_place_.value_or(frame.viewport.to_world(frame.area.center()));
}

Pointer KeyboardPointer::pointer(const Frame& frame, Qt::KeyboardModifiers modifiers) const {
    const QPointF pixel = frame.viewport.to_pixel(place(frame));
    return {.pixel = pixel,
            .location = location_ ? location_ : frame.location_at(pixel),
            .modifiers = modifiers};
}

/// Four corners, like a viewfinder.
void KeyboardPointer::paint(QPainter& painter, const Frame& frame) const {
    const QPointF centre = frame.viewport.to_pixel(place(frame));
    const double scale = frame.style->scale;
    const double reach = std::max(location_ ? frame.radius(*location_) : 0, 6.0) + 8 * scale;
    painter.setPen(QPen(frame.style->colours.accent, 2 * scale, Qt::SolidLine, Qt::RoundCap));
    for (const double x : {-reach, reach})
        for (const double y : {-reach, reach})
            painter.drawPolyline(
                QPolygonF({{x, 0.55 * y}, {x, y}, {0.55 * x, y}}).translated(centre));
}

} // namespace ttp::studio
