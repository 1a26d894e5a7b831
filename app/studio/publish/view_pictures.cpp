#include "app/studio/publish/view_pictures.hpp"

#include "app/studio/canvas/scene_view.hpp"
#include "app/studio/charts/plot.hpp"

#include <QPainter>
#include <QScopeGuard>

#include <cmath>

namespace ttp::studio {
namespace {

/// The area in which a view is laid out, in squares of its type's size. Both can be read from the
/// back of a room.
constexpr double map_area_in_type = 72.0 * 40;
constexpr double chart_area_in_type = 50.0 * 28;

QSize layout_size(const QWidget& view, QSizeF shape, double area_in_type) {
    const double type = QFontInfo(view.font()).pixelSize();
    return (shape * type * std::sqrt(area_in_type / (shape.width() * shape.height()))).toSize();
}

template <class View>
void paint_scaled(QPainter& painter, const QRectF& place, View& view) {
    painter.save();
    painter.translate(place.topLeft());
    painter.scale(place.width() / view.width(), place.height() / view.height());
    view.paint_picture(painter);
    painter.restore();
}

/// Unset while the whole instance is in view.
std::optional<Extent> zoomed_part(const Frame& frame) {
    const Extent seen = frame.viewport.to_world(frame.area);
    const Extent whole = frame.sites().extent();
    return seen.contains(whole.low) && seen.contains(whole.high) ? std::nullopt
                                                                 : std::optional(seen);
}

} // namespace

Picture map_picture(MapView& map, const std::optional<Cursor>& cursor) {
    const Frame& frame = map.frame();
    return {.title = map.picture_title(),
            .paint = [scene = frame.drawing->scene, cursor, options = map.options(),
                      part = zoomed_part(frame)](QPainter& painter, const QRectF& place) {
                SceneView view;
                view.setFont(painter.font());
                view.resize(layout_size(view, place.size(), map_area_in_type));
                view.set_options(options);
                view.set_scene(scene, cursor);
                if (part) {
                    view.frame();
                    view.fit(*part);
                }
                paint_scaled(painter, place, view);
            }};
}

Picture chart_picture(Plot& plot) {
    return {.title = plot.picture_title(),
            .paint = [&plot](QPainter& painter, const QRectF& place) {
                // The chart has its own size again before the window is next drawn.
                const auto resize = [&plot](QSize size) {
                    plot.resize(size);
                    plot.refresh(); // a hidden widget is not told of its size
                };
                const QScopeGuard restore([resize, own = plot.size()] { resize(own); });
                resize(layout_size(plot, place.size(), chart_area_in_type));
                paint_scaled(painter, place, plot);
            }};
}

} // namespace ttp::studio
