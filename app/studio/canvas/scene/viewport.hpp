#pragma once

#include "solver/model/types.hpp"

#include <QPointF>
#include <QRectF>

#include <span>

namespace ttp::studio {

/// A closed rectangle in an instance's coordinates.
struct Extent {
    Point low;
    Point high;

    /// The smallest extent that holds the points; a square of side 100 if there are none.
    static Extent around(std::span<const Point> points);

    double width() const { return high.x - low.x; }
    double height() const { return high.y - low.y; }
    bool contains(Point point) const {
        return point.x >= low.x && point.x <= high.x && point.y >= low.y && point.y <= high.y;
    }
};

/// Maps an instance's coordinates, where y points up, to pixels, where it points down.
class Viewport {
public:
    /// Shows the extent as large as fits, centred in `area`.
    static Viewport fitting(const Extent& extent, const QRectF& area);

    QPointF to_pixel(Point point) const {
        return {anchor_pixel_.x() + (point.x - anchor_.x) * scale_,
                anchor_pixel_.y() - (point.y - anchor_.y) * scale_};
    }
    Point to_world(QPointF pixel) const {
        return {anchor_.x + (pixel.x() - anchor_pixel_.x()) / scale_,
                anchor_.y - (pixel.y() - anchor_pixel_.y()) / scale_};
    }
    Extent to_world(const QRectF& pixels) const;

    /// With no more digits than a pixel can tell apart.
    double rounded(double coordinate) const;
    Point rounded(Point point) const { return {rounded(point.x), rounded(point.y)}; }

    /// Pixels per unit.
    double scale() const { return scale_; }

    void pan(QPointF pixels) { anchor_pixel_ += pixels; }
    /// What lies under `pixel` stays there.
    void zoom(double factor, QPointF pixel);

    bool operator==(const Viewport&) const = default;

private:
    // Measuring from a nearby anchor keeps pixels exact when coordinates are far from zero.
    Point anchor_;
    QPointF anchor_pixel_;
    double scale_ = 1;
};

} // namespace ttp::studio
