#pragma once

#include "app/studio/canvas/paint/frame.hpp"

namespace ttp::studio {

/// The glow behind marked locations.
void paint_halos(QPainter& painter, const Frame& frame, std::span<const LocationId> visible);

/// The locations with their items, the start and the selection.
void paint_sites(QPainter& painter, const Frame& frame, std::span<const LocationId> visible);

} // namespace ttp::studio
