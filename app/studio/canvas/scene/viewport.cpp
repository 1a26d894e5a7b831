#include "app/studio/canvas/scene/viewport.hpp"

#include <algorithm>
#include <cmath>

namespace ttp::studio {

Extent Extent::around(std::span<const Point> points) {
    if (points.empty())
        return {{0, 0}, {100, 100}};
    Extent extent{points.front(), points.front()};
    for (const Point point : points) {
        extent.low = {std::min(extent.low.x, point.x), std::min(extent.low.y, point.y)};
        extent.high = {std::max(extent.high.x, point.x), std::max(extent.high.y, point.y)};
    }
    return extent;
}

Viewport Viewport::fitting(const Extent& extent, const QRectF& area) {
    const double width = std::max(area.width(), 1.0);
    const double height = std::max(area.height(), 1.0);
    const double units_per_pixel = std::max(extent.width() / width, extent.height() / height);
    Viewport viewport;
    viewport.anchor_ = {extent.low.x + extent.width() / 2, extent.low.y + extent.height() / 2};
    viewport.anchor_pixel_ = area.center();
    viewport.scale_ = units_per_pixel > 1e-30 ? 1 / units_per_pixel : std::min(width, height) / 100;
    return viewport;
}

Extent Viewport::to_world(const QRectF& pixels) const {
    const QRectF upright = pixels.normalized();
    return {to_world(upright.bottomLeft()), to_world(upright.topRight())};
}

double Viewport::rounded(double coordinate) const {
    const int decimals = static_cast<int>(std::ceil(std::log10(scale_)));
    const double power = std::pow(10.0, std::abs(decimals));
    return decimals >= 0 ? std::round(coordinate * power) / power
                         : std::round(coordinate / power) * power;
}

void Viewport::zoom(double factor, QPointF pixel) {
    anchor_ = to_world(pixel);
    anchor_pixel_ = pixel;
    scale_ *= factor;
}

} // namespace ttp::studio
