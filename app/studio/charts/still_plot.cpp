#include "app/studio/charts/still_plot.hpp"

#include "app/studio/theme/theme.hpp"

#include <QPainter>

namespace ttp::studio {
namespace {

class StillPlot : public Plot {
public:
    explicit StillPlot(PlotContent content) : Plot({}, nullptr), given_(std::move(content)) {}

    QString picture_title() const override { return given_.y_title; }

protected:
    PlotContent make_content() override { return given_; }

private:
    PlotContent given_;
};

} // namespace

void paint_plot(QPainter& painter, const QRectF& place, PlotContent content,
                const PlotMarks& marks) {
    StillPlot plot(std::move(content));
    plot.setFont(painter.font());
    plot.resize(place.size().toSize());
    painter.save();
    painter.translate(place.topLeft());
    plot.paint_picture(painter);
    if (marks)
        marks(painter, plot);
    painter.restore();
}

void paint_shown_ring(QPainter& painter, QPointF pixel) {
    const double scale = theme().scale();
    painter.setPen(QPen(theme().colours().highlight, 2.5 * scale));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(pixel, 6.5 * scale, 6.5 * scale);
}

} // namespace ttp::studio
