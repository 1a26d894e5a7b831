#pragma once

#include "app/studio/charts/series_layer.hpp"
#include "app/studio/charts/ticks.hpp"
#include "app/studio/export/exportable.hpp"
#include "app/studio/theme/legend.hpp"

#include <QPixmap>
#include <QWidget>

#include <optional>

namespace ttp::studio {

struct PlotContent {
    QString x_title;
    QString y_title;
    /// The values on show before any zoom; `top()` is the lowest y. Unset: axes without ticks.
    std::optional<QRectF> range;
    std::vector<Series> series;
    std::vector<LegendKey> keys;
    QString message; ///< plain text across the middle
    bool faded = false;
    std::vector<Tick> x_ticks; ///< in place of round ones, for an axis that is not linear
};

/// A chart with round ticks that stays readable when small, and zooms and pans. What changes
/// seldom is cached, so a moving cursor costs next to nothing. Its actions() are its context menu.
class Plot : public QWidget, public Exportable {
    Q_OBJECT

public:
    /// Works the content out first, if that is due.
    const PlotContent& content();
    /// The values on show now.
    const QRectF& range();
    /// The pixels inside the axes.
    const QRectF& area();
    QPointF to_pixel(QPointF value);
    QPointF to_value(QPointF pixel);

    /// Has `make_content` called again before the next use.
    void refresh();
    void reset_zoom();

    void paint_picture(QPainter& painter) override;
    QSize sizeHint() const override { return {380, 220}; }
    QSize minimumSizeHint() const override { return {200, 110}; }

protected:
    /// `zooms` names the axes that the wheel stretches.
    Plot(Qt::Orientations zooms, QWidget* parent);

    virtual PlotContent make_content() = 0;
    /// Beneath the series, and cached with them.
    virtual void paint_under(QPainter& /*painter*/) {}
    /// On top, afresh for every frame.
    virtual void paint_over(QPainter& /*painter*/, bool /*exporting*/) {}
    /// A click that did not turn into a drag.
    virtual void click(QPointF /*pixel*/) {}
    /// The value that zooming by keyboard keeps in view.
    virtual std::optional<QPointF> point_of_interest() { return std::nullopt; }

    /// Pans a zoomed plot just enough to show the value.
    void reveal(QPointF value);
    /// The press under way is no click, whatever follows.
    void cancel_click() { held_at_.reset(); }
    QFont small_font() const { return annotation_font(font()); }

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void catch_up();
    void lay_out();
    void zoom(double factor, QPointF about);
    void set_zoomed(QRectF range);
    void paint_still(QPainter& painter);
    void paint_axes(QPainter& painter);

    Qt::Orientations zooms_;
    PlotContent content_;
    std::optional<QRectF> zoomed_;
    QRectF range_;
    QRectF area_;
    std::vector<Tick> x_ticks_;
    std::vector<Tick> y_ticks_;
    Legend legend_;
    SeriesLayer layer_;
    QPixmap still_;
    QAction* reset_zoom_;
    bool content_is_old_ = true;
    bool layout_is_old_ = true;
    std::optional<QPointF> held_at_;
    bool dragged_ = false;
};

} // namespace ttp::studio
