#include "app/studio/charts/series_layer.hpp"

#include "app/studio/charts/thinning.hpp"
#include "app/studio/theme/theme.hpp"

#include <QAreaSeries>
#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLineSeries>
#include <QPainter>
#include <QScatterSeries>
#include <QValueAxis>

#include <algorithm>

namespace ttp::studio {
namespace {

QAbstractSeries* new_series(Series::Kind kind) {
    if (kind == Series::Kind::line)
        return new QLineSeries;
    if (kind == Series::Kind::area_below || kind == Series::Kind::area_above) {
        auto* area = new QAreaSeries;
        area->setUpperSeries(new QLineSeries(area));
        area->setLowerSeries(new QLineSeries(area));
        return area;
    }
    constexpr std::array shapes{
        QScatterSeries::MarkerShapeCircle, QScatterSeries::MarkerShapeRectangle,
        QScatterSeries::MarkerShapeRotatedRectangle, QScatterSeries::MarkerShapeTriangle};
    auto* markers = new QScatterSeries;
    markers->setMarkerShape(
        shapes.at(static_cast<int>(kind) - static_cast<int>(Series::Kind::circles)));
    return markers;
}

/// Qt Charts gets the visible range as the unit square, since it takes values closer than 1e-12
/// for equal. A step curve is pressed into the square, since SVG export does not clip.
QList<QPointF> in_unit_square(QList<QPointF> points, const QRectF& range) {
    for (QPointF& point : points)
        point = {(point.x() - range.left()) / range.width(),
                 std::clamp((point.y() - range.top()) / range.height(), 0.0, 1.0)};
    return points;
}

void fill_series(QAbstractSeries& target, const Series& series, const QRectF& range,
                 QSizeF pixels) {
    if (series.has_markers()) {
        const double apart = 0.7 * series.size;
        const QSizeF cell(apart * range.width() / pixels.width(),
                          apart * range.height() / pixels.height());
        auto& markers = static_cast<QScatterSeries&>(target);
        markers.setMarkerSize(series.size);
        markers.setPen(QPen(theme().colours().surface, 0.7));
        markers.setBrush(series.colour);
        markers.replace(in_unit_square(thinned_points(series.points, range, cell), range));
        return;
    }
    QList<QPointF> curve = in_unit_square(
        thinned_curve(series.points, range.left(), range.right(), qRound(pixels.width())), range);
    // Qt writes a translucent line of no length into a PDF as a syntax error.
    curve.erase(std::unique(curve.begin(), curve.end()), curve.end());
    if (series.kind == Series::Kind::line) {
        auto& line = static_cast<QLineSeries&>(target);
        line.setPen(QPen(series.colour, series.size, series.style, Qt::SquareCap, Qt::BevelJoin));
        line.replace(curve);
        return;
    }
    auto& area = static_cast<QAreaSeries&>(target);
    const double edge = series.kind == Series::Kind::area_below ? 0 : 1;
    area.setPen(Qt::NoPen);
    area.setBrush(series.colour);
    area.setVisible(!curve.isEmpty());
    if (!curve.isEmpty()) {
        area.lowerSeries()->replace({{curve.front().x(), edge}, {curve.back().x(), edge}});
        area.upperSeries()->replace(curve);
    }
}

} // namespace

QList<QPointF> staircase(const QList<QPointF>& points) {
    QList<QPointF> stairs;
    for (const QPointF point : points) {
        if (!stairs.isEmpty() && point.y() <= stairs.back().y())
            continue;
        if (!stairs.isEmpty())
            stairs << QPointF(point.x(), stairs.back().y());
        stairs << point;
    }
    return stairs;
}

SeriesLayer::SeriesLayer()
    : scene_(std::make_unique<QGraphicsScene>()), chart_(new QChart), x_axis_(new QValueAxis),
      y_axis_(new QValueAxis) {
    scene_->setItemIndexMethod(QGraphicsScene::NoIndex);
    scene_->addItem(chart_);
    chart_->legend()->hide();
    chart_->setBackgroundVisible(false);
    chart_->setMinimumSize(1, 1);
    chart_->addAxis(x_axis_, Qt::AlignBottom);
    chart_->addAxis(y_axis_, Qt::AlignLeft);
    for (QValueAxis* axis : {x_axis_, y_axis_}) {
        axis->setRange(0, 1);
        axis->hide();
    }
}

SeriesLayer::~SeriesLayer() = default;

void SeriesLayer::show(const std::vector<Series>& series, const QRectF& range, const QRectF& area) {
    provide(series);
    chart_->resize(area.right() + 20, area.bottom() + 20);
    chart_->setPlotArea(area);
    chart_->layout()->activate();
    const QList<QAbstractSeries*> targets = chart_->series();
    for (qsizetype index = 0; index < targets.size(); ++index)
        fill_series(*targets[index], series[index], range, area.size());
}

void SeriesLayer::paint(QPainter& painter) const {
    const QRectF whole(QPointF(), chart_->size());
    scene_->render(&painter, whole, whole);
}

void SeriesLayer::provide(const std::vector<Series>& series) {
    std::size_t fitting = 0;
    while (fitting < std::min(series.size(), kinds_.size()) &&
           series[fitting].kind == kinds_[fitting])
        ++fitting;
    for (; kinds_.size() > fitting; kinds_.pop_back()) {
        const std::unique_ptr<QAbstractSeries> last(chart_->series().back());
        chart_->removeSeries(last.get());
    }
    while (kinds_.size() < series.size()) {
        kinds_.push_back(series[kinds_.size()].kind);
        QAbstractSeries* added = new_series(kinds_.back());
        chart_->addSeries(added);
        added->attachAxis(x_axis_);
        added->attachAxis(y_axis_);
    }
}

} // namespace ttp::studio
