#pragma once

#include "app/studio/canvas/paint/map_style.hpp"
#include "app/studio/canvas/scene/drawing.hpp"

#include <QLineF>

class QPainter;

namespace ttp::studio {

/// A drawing seen through a viewport: all that one picture of the map depends on, and the sizes
/// that follow from it. Cheap to copy, and safe to hand to another thread.
struct Frame {
    std::shared_ptr<const Drawing> drawing;
    std::shared_ptr<const MapStyle> style;
    std::shared_ptr<const Selection> selection; ///< may be null
    Viewport viewport;
    QRectF area;
    bool is_inset = false;

    bool operator==(const Frame&) const = default;

    const Sites& sites() const { return *drawing->sites; }
    QPointF pixel(LocationId location) const { return viewport.to_pixel(sites().point(location)); }
    /// The position that is drawn at a place, with no more digits than a pixel can tell apart.
    Point position_at(Point drawn) const;
    /// The radius of the richest location. It grows with the room between locations, and every
    /// other size and level of detail follows it.
    double room() const;
    /// The area of a location's disc follows its profit.
    double radius(LocationId location) const;
    /// Where the bag of a thief who stands at the location is drawn.
    QRectF bag_beside(LocationId location) const;
    /// How far the bag of a travelling thief reaches. The names of the stops lie beyond it.
    double bag_reach() const { return 14 * style->scale; }
    double stroke_width(double load) const;
    /// Whether each item of the location is drawn as a slice of its own.
    bool shows_slices(LocationId location) const;
    /// The share of the full turn, clockwise from the top, that an item's slice takes.
    double slice(ItemId item) const;
    /// Whether the items give way to the tour, on request or because they would drown its colours.
    bool hides_items() const;

    /// The locations whose discs may reach into the area.
    std::vector<LocationId> visible() const;
    /// The part of a line that lies in or just outside the area.
    std::optional<QLineF> clipped(const QLineF& line) const;
    std::optional<LocationId> location_at(QPointF pixel) const;
    /// The item whose slice points towards the pixel, if the location shows slices.
    std::optional<ItemId> item_at(LocationId location, QPointF pixel) const;
};

/// Paints the whole map, background included.
void paint_frame(QPainter& painter, const Frame& frame);

} // namespace ttp::studio
