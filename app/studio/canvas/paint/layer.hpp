#pragma once

#include "app/studio/canvas/paint/frame.hpp"

#include <QImage>
#include <QObject>
#include <QThreadPool>

namespace ttp::studio {

/// The map as a cached image. A large map is redrawn on another thread, and meanwhile the last
/// image stands in, moved and scaled to fit, so panning and zooming cost the same at any size.
class Layer : public QObject {
    Q_OBJECT

public:
    explicit Layer(QObject* parent);

    /// With `at_once`, even a large map is brought up to date before this returns.
    void paint(QPainter& painter, const Frame& frame, double pixel_ratio, bool at_once);
    /// Whether the last `paint` showed this very frame, not a stand-in.
    bool shows(const Frame& frame) const { return sharp_ && frame == drawn_; }
    /// Drops the image, which must not stand in for another instance.
    void clear();

signals:
    void redrawn();

private:
    void redraw_in_background(const Frame& frame, double pixel_ratio);
    void paint_stand_in(QPainter& painter, const Frame& frame) const;

    Frame drawn_;
    QImage image_;
    bool sharp_ = false;
    bool busy_ = false;
    int generation_ = 0; ///< an image begun in an earlier one is dropped
    QThreadPool worker_; ///< its own, so that a solver never delays the picture
};

} // namespace ttp::studio
