#pragma once

#include "app/studio/charts/plot.hpp"
#include "app/studio/charts/tour_curves.hpp"
#include "app/studio/playback/hover_cursor.hpp"

namespace ttp::studio {

/// A quantity along the shown tour as a step plot, with the subtours and the shared cursor.
class SpeedPlot : public Plot {
    Q_OBJECT

public:
    SpeedPlot(Session& session, QWidget* parent);

    void set_quantity(Quantity quantity);
    QString picture_title() const override;

protected:
    PlotContent make_content() override;
    void paint_under(QPainter& painter) override;
    void paint_over(QPainter& painter, bool exporting) override;
    void click(QPointF pixel) override;
    std::optional<QPointF> point_of_interest() override;

    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* /*event*/) override { hover_.leave(); }
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// Consecutive legs of one subtour.
    struct Stretch {
        int subtour = 0;
        std::size_t first = 0;
        std::size_t end = 0;
    };

    /// Null unless the shown solution has legs to plot.
    const Shown* plotted() const;
    void add_curves(PlotContent& content, const Shown& shown);
    void add_lower_bound(PlotContent& content, const Shown& shown) const;
    void paint_thresholds(QPainter& painter, const Model& model);
    /// The label where it is, or else to the right of the curve. Unset if neither place is free.
    std::optional<QRectF> clear_of_curve(QRectF label);
    void paint_stretches(QPainter& painter, const Shown& shown);
    void hover_at(QPointF pixel);
    QString reading(QPointF point) const;

    Session& session_;
    HoverCursor hover_;
    Quantity quantity_ = Quantity::speed;
    std::vector<Stretch> stretches_;
};

} // namespace ttp::studio
