#pragma once

#include <QColor>
#include <QJsonArray>
#include <QJsonObject>
#include <QSize>

#include <functional>
#include <vector>

class QPainter;

namespace ttp::studio::handout {

/// Places and lengths are recorded as whole numbers of this many to the pixel.
constexpr double units_per_pixel = 10;

/// One thing that was painted. resources/handout/data.d.ts describes both JSON forms.
struct Shape {
    QJsonArray geometry; ///< an SVG path, a circle, or a text with its place
    QJsonObject style;   ///< all but the colours
    QColor fill;         ///< invalid for none
    QColor stroke;
};

/// What `paint` paints on a surface of this size, in order. Images are left out, and a clip becomes
/// the rectangle around it.
std::vector<Shape> record(QSize size, const std::function<void(QPainter&)>& paint);

} // namespace ttp::studio::handout
