#pragma once

#include "app/studio/charts/guide.hpp"
#include "app/studio/charts/plot.hpp"

namespace ttp::studio {

/// Profit over time for every tour known. A click or an arrow key shows a point's tour.
class ParetoPlot : public Plot {
    Q_OBJECT

public:
    ParetoPlot(Session& session, Guide& guide, QWidget* parent);

    QString picture_title() const override { return QStringLiteral("Pareto front"); }

protected:
    PlotContent make_content() override;
    void paint_over(QPainter& painter, bool exporting) override;
    void click(QPointF pixel) override;
    std::optional<QPointF> point_of_interest() override;

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    const KnownPoints& points();
    std::optional<KnownPoint> point_near(QPointF pixel, double reach);
    /// In pixels, from edge to edge of the range.
    std::optional<QLineF> guide_line();
    bool grips_guide(QPointF pixel);
    void hover(const QMouseEvent& event);
    /// The points that the arrow keys walk along: those of the shown tour's own front.
    std::vector<KnownPoint> walked_front();
    QString describe(const KnownPoint& point) const;
    void paint_guide(QPainter& painter, bool with_handle);
    void paint_own_tour(QPainter& painter, const Solution& own);

    Session& session_;
    Guide& guide_;
    KnownPoints points_;
    std::optional<QRectF> resting_range_; ///< kept while the guide is held, so it stays in hand
    std::optional<QPointF> hovered_;
    bool dragging_guide_ = false;
};

} // namespace ttp::studio
