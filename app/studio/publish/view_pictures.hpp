#pragma once

#include "app/studio/export/picture.hpp"
#include "app/studio/session/selection.hpp"

#include <optional>

/// The window's views as pictures. Each is laid out afresh for the shape that it is painted in,
/// with its type in the same proportion at any size.
namespace ttp::studio {

class MapView;
class Plot;

/// What the map shows now: all of it, or the part that the user has zoomed in on.
Picture map_picture(MapView& map, const std::optional<Cursor>& cursor);

/// What the chart shows when the picture is painted. The chart must outlive it.
Picture chart_picture(Plot& plot);

} // namespace ttp::studio
