#include "app/studio/canvas/paint/frame.hpp"

#include "app/studio/canvas/paint/illustration_painter.hpp"
#include "app/studio/canvas/paint/inset.hpp"
#include "app/studio/canvas/paint/label_painter.hpp"
#include "app/studio/canvas/paint/site_painter.hpp"
#include "app/studio/canvas/paint/stroke_painter.hpp"
#include "app/studio/theme/clipping.hpp"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace ttp::studio {

Point Frame::position_at(Point drawn) const {
    return viewport.rounded(sites().projection().position(drawn));
}

double Frame::room() const {
    return std::min(0.25 * sites().spacing() * viewport.scale(), 17 * style->scale);
}

double Frame::radius(LocationId location) const {
    if (sites().items_at(location).empty() || hides_items())
        return std::min(0.45 * room(), 3.5 * style->scale);
    const double richest = sites().richest();
    const double share = richest > 0 ? sites().profit_at(location) / richest : 0.25;
    return room() * std::sqrt(std::max(share, 0.1));
}

QRectF Frame::bag_beside(LocationId location) const {
    const double half = 15 * style->scale;
    return {pixel(location) + QPointF(std::max(radius(location), 11.0), -half),
            QSizeF(2 * half, 2 * half)};
}

double Frame::stroke_width(double load) const {
    // Parts are told apart by colour alone, which a hairline does not carry.
    constexpr std::size_t most_strokes_to_widen = 20'000;
    if (drawing->scene.parts && room() < 4 && drawing->strokes.size() <= most_strokes_to_widen)
        return 1.6 * style->scale;
    const double thinnest =
        std::clamp(0.55 + 0.5 * room(), 0.6, 1.1) + std::min(0.04 * room(), 0.7);
    if (room() < 1.5)
        return std::min(thinnest, 1.0); // Qt has a much faster way with lines up to one pixel wide
    const double widest = std::clamp(0.6 * room(), thinnest, 6.0);
    return (thinnest + (widest - thinnest) * load) * style->scale;
}

bool Frame::shows_slices(LocationId location) const {
    const std::size_t count = sites().items_at(location).size();
    return count > 1 && radius(location) >= 4 + 0.45 * static_cast<double>(count);
}

/// Mostly by profit, but no item's slice is too thin to see.
double Frame::slice(ItemId item) const {
    const Item& values = sites().instance().items[item];
    const double equal = 1.0 / static_cast<double>(sites().items_at(values.location).size());
    const double total = sites().profit_at(values.location);
    return total > 0 ? 0.25 * equal + 0.75 * static_cast<double>(values.profit) / total : equal;
}

bool Frame::hides_items() const {
    const bool coloured = drawing->scene.parts || drawing->scene.illustration;
    return !style->options.items || is_inset ||
           (room() < (coloured ? 4 : 1) && !drawing->strokes.empty());
}

std::vector<LocationId> Frame::visible() const {
    const double margin = room() + 6;
    return sites().index().inside(
        viewport.to_world(area.adjusted(-margin, -margin, margin, margin)));
}

std::optional<QLineF> Frame::clipped(const QLineF& line) const {
    return clipped_line(line, area.adjusted(-12, -12, 12, 12));
}

std::optional<LocationId> Frame::location_at(QPointF place) const {
    const double least_reach = 9 * style->scale;
    const double reach = std::max(room() + 2, least_reach) / viewport.scale();
    const auto nearest = sites().index().nearest(viewport.to_world(place), reach);
    if (nearest &&
        QLineF(place, pixel(*nearest)).length() <= std::max(radius(*nearest) + 2, least_reach))
        return nearest;
    return std::nullopt;
}

std::optional<ItemId> Frame::item_at(LocationId location, QPointF place) const {
    if (!shows_slices(location))
        return std::nullopt;
    double turn = std::fmod(450 - QLineF(pixel(location), place).angle(), 360) / 360;
    for (const ItemId item : sites().items_at(location)) {
        turn -= slice(item);
        if (turn < 0)
            return item;
    }
    return sites().items_at(location).back();
}

void paint_frame(QPainter& painter, const Frame& frame) {
    painter.save();
    painter.fillRect(frame.area, frame.style->colours.surface);
    painter.setRenderHint(QPainter::Antialiasing);
    const std::vector<LocationId> visible = frame.visible();
    painter.setClipRect(frame.area, Qt::IntersectClip);
    paint_illustration_discs(painter, frame);
    paint_roads(painter, frame);
    paint_halos(painter, frame, visible);
    paint_strokes(painter, frame);
    paint_sites(painter, frame, visible);
    if (!frame.is_inset) {
        paint_labels(painter, frame, visible);
        paint_inset(painter, frame);
    }
    painter.restore();
}

} // namespace ttp::studio
