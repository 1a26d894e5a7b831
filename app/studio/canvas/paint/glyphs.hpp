#pragma once

#include "app/studio/canvas/paint/map_style.hpp"
#include "app/studio/canvas/scene/drawing.hpp"

class QPainter;

/// The symbols that the map and its legend share.
namespace ttp::studio {

/// Sets the pen and the brush for an item's disc or slice.
void use_item_look(QPainter& painter, const MapStyle& style, ItemLook look, double heaviness,
                   double radius);

void paint_home(QPainter& painter, const MapStyle& style, QPointF centre, double radius);
/// A chequered flag, for the end.
void paint_flag(QPainter& painter, const MapStyle& style, QPointF centre, double radius);
void paint_padlock(QPainter& painter, const MapStyle& style, QPointF centre, double radius);

/// The glow behind a location or an edge that is a candidate or a difference.
QColor halo_colour(const MapStyle& style);

/// An arrowhead centred on `centre`, in the painter's brush. `direction` has length 1.
void paint_arrowhead(QPainter& painter, QPointF centre, QPointF direction, double length);

/// The thief, as a sack that is `fullness` full. It reaches `reach` above and below its centre.
void paint_thief(QPainter& painter, const MapStyle& style, QPointF centre, double fullness,
                 double reach);

} // namespace ttp::studio
