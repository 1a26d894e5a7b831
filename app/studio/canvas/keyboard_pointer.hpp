#pragma once

#include "app/studio/canvas/tools/tool.hpp"

namespace ttp::studio {

/// The keyboard's stand-in for the mouse: it rests on a location, or anywhere on the map.
class KeyboardPointer {
public:
    /// Moves for an arrow key, Page Up, Page Down or Home, and returns whether it was one of them.
    /// Arrows go to the nearest location that way, or with `freely` a few pixels.
    bool move(const QKeyEvent& event, const Frame& frame, bool freely);
    void rest_on(std::optional<LocationId> location);

    /// The middle of the view, until it has been moved.
    Point place(const Frame& frame) const;
    Pointer pointer(const Frame& frame, Qt::KeyboardModifiers modifiers) const;
    void paint(QPainter& painter, const Frame& frame) const;

private:
    std::optional<LocationId> location_;
    std::optional<Point> free_place_;
};

} // namespace ttp::studio
