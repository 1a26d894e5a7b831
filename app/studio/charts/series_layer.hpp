#pragma once

#include <QColor>
#include <QList>
#include <QRectF>

#include <memory>
#include <vector>

class QAbstractSeries;
class QChart;
class QGraphicsScene;
class QPainter;
class QValueAxis;

namespace ttp::studio {

/// One set of data on a plot.
struct Series {
    enum class Kind { line, area_below, area_above, circles, squares, diamonds, triangles };

    Kind kind = Kind::line;
    QList<QPointF> points; ///< ascending in x
    QColor colour;
    double size = 2; ///< a line's width or a marker's diameter
    Qt::PenStyle style = Qt::SolidLine;

    bool has_markers() const { return kind >= Kind::circles; }
};

/// The most profit within each time, for points that ascend in time.
QList<QPointF> staircase(const QList<QPointF>& points);

/// Draws series with Qt Charts, each thinned to the pixels first.
class SeriesLayer {
public:
    SeriesLayer();
    ~SeriesLayer();

    /// Shows the values in `range` across the pixels of `area`. Later series lie on top.
    void show(const std::vector<Series>& series, const QRectF& range, const QRectF& area);
    void paint(QPainter& painter) const;

private:
    void provide(const std::vector<Series>& series);

    std::unique_ptr<QGraphicsScene> scene_;
    QChart* chart_;
    QValueAxis* x_axis_;
    QValueAxis* y_axis_;
    std::vector<Series::Kind> kinds_; ///< of the chart's series, which are reused while they fit
};

} // namespace ttp::studio
