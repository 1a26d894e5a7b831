#pragma once

#include "app/studio/canvas/paint/frame.hpp"
#include "app/studio/export/exportable.hpp"
#include "app/studio/theme/legend.hpp"

#include <QWidget>

namespace ttp::studio {

class Layer;

/// A scene as a map that can be zoomed and panned, with its legend beneath and its notice above.
class MapView : public QWidget, public Exportable {
    Q_OBJECT

public:
    explicit MapView(QWidget* parent = nullptr);

    /// What is on show now, for picking and for turning places into pixels.
    const Frame& frame();
    /// False while a large map is still being drawn.
    bool is_sharp() const;

    /// Shows everything, and goes on doing so at any size until the user zooms or pans.
    void fit();
    /// Shows this much, in the same way.
    void fit(const Extent& extent);
    void zoom(double factor, QPointF pixel);
    void pan(QPointF pixels);
    /// Pans just enough to bring a place into view.
    void reveal(Point place);
    /// From now on both maps zoom and pan together.
    void move_with(MapView& other);

    const MapOptions& options() const { return options_; }
    void set_options(const MapOptions& options);
    /// Whether the user has zoomed or panned every location out of view.
    bool is_lost();
    /// Has `scene` read again before the next use.
    void refresh();

    QString picture_title() const override;
    void paint_picture(QPainter& painter) override;
    QSize sizeHint() const override { return {640, 420}; }
    QSize minimumSizeHint() const override { return {220, 150}; }

signals:
    /// The user has zoomed, panned or fitted.
    void moved();

protected:
    virtual Scene scene() const = 0;
    /// What lies on top of the map. An exported picture leaves out what only serves the pointer.
    virtual void paint_marks(QPainter& /*painter*/, bool /*exporting*/) {}

    /// Forgets the picture and fits the next scene, which is of another instance.
    void start_afresh();
    void set_selection(Selection selection);
    /// The drag that this press begins pans the map.
    void begin_pan(QPointF pixel);

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void restyle();
    void lay_out();
    void set_viewport(const Viewport& viewport, const std::optional<Extent>& fitted);
    void paint_surroundings(QPainter& painter) const;

    Frame frame_;
    Layer* layer_;
    Legend legend_;
    double legend_height_ = 0;     ///< only grows between fits, so that edits do not move the map
    std::optional<Extent> fitted_; ///< kept in view until the user zooms or pans
    std::optional<QPointF> pan_from_;
    bool scene_is_old_ = true;
    bool layout_is_old_ = true;
    bool wants_fit_ = true;
    MapOptions options_;
};

} // namespace ttp::studio
