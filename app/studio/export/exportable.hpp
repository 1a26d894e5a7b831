#pragma once

#include <QSize>
#include <QString>

class QPainter;

namespace ttp::studio {

/// A view that can draw itself for a slide: without its controls, selection or focus.
class Exportable {
public:
    virtual ~Exportable() = default;

    /// A few words, such as "Pareto front".
    virtual QString picture_title() const = 0;
    /// Draws shapes and text, never a bitmap, so that vector formats stay sharp.
    virtual void paint_picture(QPainter& painter) = 0;
};

} // namespace ttp::studio
