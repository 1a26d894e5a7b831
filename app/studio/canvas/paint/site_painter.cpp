#include "app/studio/canvas/paint/site_painter.hpp"

#include "app/studio/canvas/paint/glyphs.hpp"
#include "app/studio/theme/legend.hpp"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace ttp::studio {
namespace {

constexpr double least_room_for_discs = 2.5;

/// A location's items taken together.
struct Hoard {
    ItemLook faintest = ItemLook::filled;
    ItemLook strongest = ItemLook::out_of_play;
    double strongest_share = 0; ///< of the turn that slices would take
    double heaviness = 0;       ///< of the average item
};

Hoard hoard_at(const Frame& frame, LocationId location) {
    const std::span<const ItemId> items = frame.sites().items_at(location);
    Hoard hoard;
    double weight = 0;
    for (const ItemId id : items) {
        const ItemLook look = frame.drawing->looks[id];
        if (look > hoard.strongest)
            hoard.strongest_share = 0;
        hoard.faintest = std::min(hoard.faintest, look);
        hoard.strongest = std::max(hoard.strongest, look);
        hoard.strongest_share += look == hoard.strongest ? frame.slice(id) : 0;
        weight += static_cast<double>(frame.sites().instance().items[id].weight);
    }
    if (!items.empty())
        hoard.heaviness = frame.sites().heaviness(weight / static_cast<double>(items.size()));
    return hoard;
}

/// `from` and `share` are parts of the full turn, clockwise from the top.
void paint_slice(QPainter& painter, QPointF centre, double radius, double from, double share) {
    constexpr double turn = 360 * 16;
    painter.drawPie(QRectF(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius),
                    qRound((0.25 - from) * turn), qRound(-share * turn));
}

void paint_slices(QPainter& painter, const Frame& frame, LocationId location) {
    const double radius = frame.radius(location);
    painter.setPen(Qt::NoPen);
    painter.setBrush(frame.style->colours.surface);
    painter.drawEllipse(frame.pixel(location), radius, radius);
    for (const bool collected : {false, true}) {
        double from = 0;
        for (const ItemId id : frame.sites().items_at(location)) {
            const ItemLook look = frame.drawing->looks[id];
            const auto weight = static_cast<double>(frame.sites().instance().items[id].weight);
            if ((look >= ItemLook::dimmed) == collected) {
                use_item_look(painter, *frame.style, look, frame.sites().heaviness(weight),
                              radius / 3);
                paint_slice(painter, frame.pixel(location), radius, from, frame.slice(id));
            }
            from += frame.slice(id);
        }
    }
}

void paint_disc(QPainter& painter, const Frame& frame, LocationId location) {
    const QPointF centre = frame.pixel(location);
    const double radius = frame.radius(location);
    if (frame.sites().items_at(location).empty() || frame.hides_items()) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(frame.style->colours.muted);
        painter.drawEllipse(centre, radius, radius);
    } else if (frame.shows_slices(location)) {
        paint_slices(painter, frame, location);
    } else {
        const Hoard hoard = hoard_at(frame, location);
        use_item_look(painter, *frame.style, hoard.faintest, hoard.heaviness, radius);
        painter.drawEllipse(centre, radius, radius);
        if (hoard.strongest != hoard.faintest) {
            use_item_look(painter, *frame.style, hoard.strongest, hoard.heaviness, radius / 2);
            paint_slice(painter, centre, radius, 0, hoard.strongest_share);
        }
    }
}

/// Admits one dot to each pixel.
class PixelGate {
public:
    explicit PixelGate(const QRectF& area)
        : area_(area.toRect()), used_(static_cast<std::size_t>(area_.width()) * area_.height()) {}

    bool admits(QPointF place) {
        const QPoint pixel = place.toPoint();
        if (!area_.contains(pixel))
            return false;
        auto used = used_[(pixel.y() - area_.top()) * area_.width() + pixel.x() - area_.left()];
        const bool was_free = !used;
        used = true;
        return was_free;
    }

private:
    QRect area_;
    std::vector<bool> used_;
};

/// Where discs would merge into a blot: small dots, and none that the tour itself shows.
void paint_dots(QPainter& painter, const Frame& frame, std::span<const LocationId> visible) {
    const Colours& colours = frame.style->colours;
    const QColor passed_over = blend(colours.surface, colours.muted, 0.55);
    const bool hides_items = frame.hides_items();
    const double least_radius = std::clamp(frame.room(), 0.45, 0.8);
    PixelGate gate(frame.area);
    painter.setPen(Qt::NoPen);
    for (const LocationId location : visible) {
        const bool on_route = frame.drawing->on_route[location];
        const QPointF centre = frame.pixel(location);
        if ((on_route && hides_items) || !gate.admits(centre))
            continue;
        const Hoard hoard = hoard_at(frame, location);
        const bool filled = hoard.strongest == ItemLook::filled && frame.style->options.items;
        if (!filled && on_route)
            continue;
        const QColor colour =
            filled ? frame.style->item_colour(0.3 + 0.7 * hoard.heaviness) : passed_over;
        const double radius = std::max(filled ? 1.15 * frame.radius(location) : 0, least_radius);
        if (radius > 1.1) {
            painter.setBrush(colour);
            painter.drawEllipse(centre, radius, radius);
        } else {
            painter.fillRect(
                QRectF(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius), colour);
        }
    }
}

/// The house at the start or the flag at the end, above any items that lie there.
void paint_landmark(QPainter& painter, const Frame& frame, LocationId location) {
    const bool among_loops = frame.drawing->scene.parts && frame.hides_items();
    const double size =
        (among_loops ? 5 : std::clamp(0.7 * frame.room(), 7.0, 10.0)) * frame.style->scale;
    QPointF centre = frame.pixel(location);
    if (!frame.sites().items_at(location).empty() && frame.room() >= least_room_for_discs &&
        !frame.hides_items())
        centre.ry() -= frame.radius(location) + 0.6 * size;
    if (!frame.area.adjusted(-size, -size, size, size).contains(centre))
        return;
    if (location == frame.drawing->end)
        paint_flag(painter, *frame.style, centre, size);
    else
        paint_home(painter, *frame.style, centre, size);
}

void paint_selection(QPainter& painter, const Frame& frame, const Selection& selection) {
    const double scale = frame.style->scale;
    const bool crowded = frame.room() < least_room_for_discs &&
                         selection.locations.size() + selection.items.size() > 50;
    const QColor colour = crowded ? frame.style->colours.highlight : frame.style->colours.text;
    PixelGate gate(frame.area);
    painter.setPen(QPen(colour, std::clamp(0.3 * frame.room(), 1.5, 2.2) * scale));
    painter.setBrush(Qt::NoBrush);
    const auto ring = [&](LocationId location) {
        const QPointF centre = frame.pixel(location);
        if (!gate.admits(centre))
            return;
        const double least = frame.drawing->has_landmark(location) ? 11 * scale : 2;
        const double radius = std::max(frame.radius(location), least) + 3.5 * scale;
        if (crowded)
            painter.fillRect(QRectF(centre - QPointF(1, 1), QSizeF(2, 2)), colour);
        else
            painter.drawEllipse(centre, radius, radius);
    };
    std::for_each(selection.locations.begin(), selection.locations.end(), ring);
    for (const ItemId id : selection.items)
        ring(frame.sites().instance().items[id].location);
}

} // namespace

void paint_halos(QPainter& painter, const Frame& frame, std::span<const LocationId> visible) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(halo_colour(*frame.style));
    for (const LocationId location : visible)
        if (frame.drawing->marked[location]) {
            const double radius = frame.radius(location) + std::clamp(frame.room(), 1.0, 7.0);
            painter.drawEllipse(frame.pixel(location), radius, radius);
        }
}

void paint_sites(QPainter& painter, const Frame& frame, std::span<const LocationId> visible) {
    if (frame.room() < (frame.hides_items() ? 4 : least_room_for_discs)) {
        paint_dots(painter, frame, visible);
    } else {
        std::vector<LocationId> largest_first(visible.begin(), visible.end());
        std::stable_sort(largest_first.begin(), largest_first.end(), [&](auto a, auto b) {
            return frame.sites().profit_at(a) > frame.sites().profit_at(b);
        });
        for (const LocationId location : largest_first)
            paint_disc(painter, frame, location);
    }
    for (const auto& location : {frame.drawing->home, frame.drawing->end})
        if (location)
            paint_landmark(painter, frame, *location);
    if (frame.selection && !frame.selection->empty())
        paint_selection(painter, frame, *frame.selection);
}

} // namespace ttp::studio
