#include "app/studio/canvas/paint/layer.hpp"

#include <QPainter>

#include <cmath>

namespace ttp::studio {
namespace {

bool is_quick_to_draw(const Frame& frame) {
    const Instance& instance = frame.sites().instance();
    return instance.locations.size() + instance.items.size() + instance.metric.edges.size() +
               frame.drawing->strokes.size() <=
           400;
}

QImage image_of(const Frame& frame, double pixel_ratio) {
    QImage image(static_cast<int>(std::ceil(frame.area.width() * pixel_ratio)),
                 static_cast<int>(std::ceil(frame.area.height() * pixel_ratio)),
                 QImage::Format_RGB32);
    if (image.isNull())
        return image;
    image.setDevicePixelRatio(pixel_ratio);
    image.fill(frame.style->colours.surface);
    QPainter painter(&image);
    painter.translate(-frame.area.topLeft());
    paint_frame(painter, frame);
    return image;
}

} // namespace

Layer::Layer(QObject* parent) : QObject(parent) {
    worker_.setMaxThreadCount(1);
}

void Layer::paint(QPainter& painter, const Frame& frame, double pixel_ratio, bool at_once) {
    sharp_ = frame == drawn_ && (image_.isNull() || image_.devicePixelRatio() == pixel_ratio);
    if (!sharp_ && (at_once || is_quick_to_draw(frame))) {
        ++generation_;
        image_ = image_of(frame, pixel_ratio);
        drawn_ = frame;
        sharp_ = true;
    }
    if (sharp_) {
        painter.drawImage(frame.area.topLeft(), image_);
        return;
    }
    paint_stand_in(painter, frame);
    if (!busy_)
        redraw_in_background(frame, pixel_ratio);
}

void Layer::clear() {
    ++generation_;
    image_ = {};
    drawn_ = {};
    sharp_ = false;
}

void Layer::redraw_in_background(const Frame& frame, double pixel_ratio) {
    busy_ = true;
    worker_.start([this, frame, pixel_ratio, generation = generation_] {
        QMetaObject::invokeMethod(
            this,
            [this, frame, generation, image = image_of(frame, pixel_ratio)] {
                busy_ = false;
                if (generation == generation_) {
                    image_ = image;
                    drawn_ = frame;
                }
                emit redrawn();
            },
            Qt::QueuedConnection);
    });
}

void Layer::paint_stand_in(QPainter& painter, const Frame& frame) const {
    painter.fillRect(frame.area, frame.style->colours.surface);
    if (image_.isNull())
        return;
    const auto carried = [](const QRectF& box, const Viewport& from, const Viewport& to) {
        return QRectF(to.to_pixel(from.to_world(box.topLeft())),
                      to.to_pixel(from.to_world(box.bottomRight())));
    };
    const QRectF source = carried(frame.area, frame.viewport, drawn_.viewport) & drawn_.area;
    if (source.isEmpty())
        return;
    const double ratio = image_.devicePixelRatio();
    painter.drawImage(
        carried(source, drawn_.viewport, frame.viewport), image_,
        QRectF((source.topLeft() - drawn_.area.topLeft()) * ratio, source.size() * ratio));
}

} // namespace ttp::studio
