#pragma once

#include "app/studio/canvas/scene_view.hpp"

namespace ttp::studio {

/// Paints slides at any size, with shapes and text only, in the theme's colours and the painter's
/// font. It remembers the instance, so keep one for a whole sequence. For the window's thread.
class SlidePainter {
public:
    /// The whole slide, with its caption and values. It is laid out at about the size of a laptop's
    /// screen and scaled, so its type is in proportion at any size.
    void paint(QPainter& painter, const QRectF& place, const Slide& slide, const Subject& subject);

    /// Only the map, unscaled.
    void paint_map(QPainter& painter, const QRectF& place, const Slide& slide,
                   const Subject& subject, const MapOptions& options = {});

private:
    SceneView map_;
};

/// A slide's figure on its background, in the painter's font or, in a small place, a smaller one.
void paint_figure(QPainter& painter, const QRectF& place, const Slide& slide);

} // namespace ttp::studio
