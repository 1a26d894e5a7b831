#include "app/studio/handout/pictures.hpp"

#include "app/studio/canvas/scene_view.hpp"
#include "app/studio/charts/speed_plot.hpp"
#include "app/studio/charts/still_plot.hpp"
#include "app/studio/handout/recorder.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/slides/slide_painter.hpp"

#include <QPainter>

#include <algorithm>

namespace ttp::studio::handout {
namespace {

constexpr QSize large_size(660, 420);
constexpr QSize phone_size(370, 350);
constexpr QSize small_size(370, 240);
constexpr QSize plot_size(370, 200);

/// Where the origin is drawn, and how far one unit goes along each axis.
QJsonObject axes_of(QPointF origin, QPointF step) {
    return {{"axes", QJsonArray{origin.x() * units_per_pixel, origin.y() * units_per_pixel,
                                step.x() * units_per_pixel, step.y() * units_per_pixel}}};
}

QJsonObject axes_of(Plot& plot) {
    const QPointF far = plot.range().bottomRight();
    const QPointF origin = plot.to_pixel({0, 0});
    const QPointF way = plot.to_pixel(far) - origin;
    return axes_of(origin, {way.x() / far.x(), way.y() / far.y()});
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
            // A picture has no closer look to offer, so its legend must not promise one.
            if (view->options().items && view->frame().hides_items())
                view->set_options({.items = false});
            view->paint_picture(painter);
            const Frame& frame = view->frame();
            const double scale = frame.viewport.scale();
            return axes_of(frame.viewport.to_pixel(frame.sites().extent().low), {scale, -scale});
        });
    };
    return {add_in(small ? 2 : 0), add_in(1)};
}

PlotSeries::PlotSeries(Album& album, const Instance& instance)
    : album_(album), session_(std::make_unique<Session>()) {
    session_->document().replace({.instance = instance});
}

PlotSeries::~PlotSeries() = default;

QJsonArray PlotSeries::add(Shown shown, Quantity quantity) {
    // As a kept run of this session, it is not out of date whatever it was asked.
    shown.origin = Origin::run;
    shown.index.reset();
    shown.question.revision = session_->document().revision();
    session_->showcase().show(std::make_shared<const Shown>(std::move(shown)));
    const int number = album_.add_picture(plot_size, [&](QPainter& painter) {
        SpeedPlot plot(*session_, nullptr);
        plot.setFont(painter.font());
        plot.resize(plot_size);
        plot.set_quantity(quantity);
        plot.paint_picture(painter);
        return axes_of(plot);
    });
    return {number, number};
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

QJsonArray add_front_plot(Album& album, const std::vector<Solution>& front) {
    QList<QPointF> points;
    for (const Solution& point : front)
        points << QPointF(point.time, static_cast<double>(point.profit));
    const double slowest = points.back().x() > 0 ? points.back().x() : 1;
    const double richest = std::max(points.back().y(), 1.0);
    const int number = album.add_picture(small_size, [&](QPainter& painter) {
        const QColor ink = theme().colours().accent;
        QJsonObject axes;
        paint_plot(painter, QRectF({}, small_size),
                   {.x_title = "Time",
                    .y_title = "Profit",
                    .range = QRectF(QPointF(-0.04 * slowest, -0.05 * richest),
                                    QPointF(1.04 * slowest, 1.08 * richest)),
                    .series = {{Series::Kind::line, staircase(points), with_opacity(ink, 0.6), 1.2},
                               {Series::Kind::circles, points, ink, 6}}},
                   [&](QPainter&, Plot& plot) { axes = axes_of(plot); });
        return axes;
    });
    return {number, number};
}

} // namespace ttp::studio::handout
