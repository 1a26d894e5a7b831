#include "app/studio/handout/pictures.hpp"

#include "app/studio/canvas/scene_view.hpp"
#include "app/studio/charts/still_plot.hpp"
#include "app/studio/handout/recorder.hpp"
#include "app/studio/slides/slide_painter.hpp"

#include <QPainter>

#include <algorithm>

namespace ttp::studio::handout {
namespace {

constexpr QSize large_size(660, 420);
constexpr QSize phone_size(370, 350);
constexpr QSize small_size(370, 240);
constexpr QSize plot_size(370, 190);

/// Where the origin is drawn, and how far one unit goes along each axis.
QJsonObject axes_of(QPointF origin, QPointF step) {
    return {{"axes", QJsonArray{origin.x() * units_per_pixel, origin.y() * units_per_pixel,
                                step.x() * units_per_pixel, step.y() * units_per_pixel}}};
}

QJsonArray add_plot(Album& album, QSize size, const std::function<PlotContent()>& make_content) {
    const int number = album.add_picture(size, [&](QPainter& painter) {
        QJsonObject axes;
        paint_plot(painter, QRectF({}, size), make_content(), [&](QPainter&, Plot& plot) {
            const QPointF far = plot.range().bottomRight();
            const QPointF origin = plot.to_pixel({0, 0});
            const QPointF way = plot.to_pixel(far) - origin;
            axes = axes_of(origin, {way.x() / far.x(), way.y() / far.y()});
        });
        return axes;
    });
    return {number, number};
}

} // namespace

MapSeries::MapSeries(Album& album) : album_(album) {}

MapSeries::~MapSeries() = default;

QJsonArray MapSeries::add(const Scene& scene, const std::optional<Cursor>& cursor, bool small) {
    const auto add_in = [&](std::size_t layout) {
        const QSize size = std::array{large_size, phone_size, small_size}[layout];
        return album_.add_picture(size, [&](QPainter& painter) {
            std::unique_ptr<SceneView>& view = views_[2 * layout + (theme().is_dark() ? 1 : 0)];
            if (!view) {
                view = std::make_unique<SceneView>();
                view->setFont(painter.font());
                view->resize(size);
                view->set_options({});
            }
            view->set_scene(scene, cursor);
            view->paint_picture(painter);
            const Frame& frame = view->frame();
            const double scale = frame.viewport.scale();
            return axes_of(frame.viewport.to_pixel(frame.sites().extent().low), {scale, -scale});
        });
    };
    return {add_in(small ? 2 : 0), add_in(1)};
}

QJsonArray add_figure(Album& album, const Slide& slide) {
    const auto add_in = [&](QSize size) {
        return album.add_picture(size, [&](QPainter& painter) {
            paint_figure(painter, QRectF({}, size), slide);
            return QJsonObject();
        });
    };
    if (slide.figure_leads)
        return {add_in(large_size), add_in(phone_size)};
    const int number = add_in(small_size);
    return {number, number};
}

QJsonArray add_tour_plot(Album& album, const Shown& shown, Quantity quantity) {
    const QList<QPointF> curve = step_curve(shown, quantity, 0, shown.legs.size());
    const double highest = std::ranges::max(curve, {}, &QPointF::y).y();
    return add_plot(album, plot_size, [&]() -> PlotContent {
        const QColor ink = theme().colours().accent;
        return {.x_title = "Distance",
                .y_title = quantity == Quantity::speed  ? "Speed"
                           : quantity == Quantity::load ? "Load"
                                                        : "Slowdown f",
                .range = QRectF(0, 0, shown.solution.distance, highest > 0 ? 1.1 * highest : 1),
                .series = {{Series::Kind::area_below, curve, with_opacity(ink, 0.1)},
                           {Series::Kind::line, curve, ink, 2}}};
    });
}

QJsonArray add_front_plot(Album& album, const std::vector<Solution>& front) {
    QList<QPointF> points;
    for (const Solution& point : front)
        points << QPointF(point.time, static_cast<double>(point.profit));
    const double slowest = points.back().x() > 0 ? points.back().x() : 1;
    const double richest = std::max(points.back().y(), 1.0);
    return add_plot(album, small_size, [&]() -> PlotContent {
        const QColor ink = theme().colours().accent;
        return {.x_title = "Time",
                .y_title = "Profit",
                .range = QRectF(QPointF(-0.04 * slowest, -0.05 * richest),
                                QPointF(1.04 * slowest, 1.08 * richest)),
                .series = {{Series::Kind::line, staircase(points), with_opacity(ink, 0.6), 1.2},
                           {Series::Kind::circles, points, ink, 6}}};
    });
}

} // namespace ttp::studio::handout
