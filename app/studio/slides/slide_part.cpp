#include "app/studio/slides/slide_part.hpp"

#include "app/studio/session/session.hpp"
#include "app/studio/slides/slide_painter.hpp"
#include "app/studio/slides/slide_text.hpp"

#include <QPainter>

namespace ttp::studio {

SlidePart::SlidePart(const Session& session, const QString& name, Paint paint, QWidget* parent)
    : QWidget(parent), session_(session), paint_(std::move(paint)) {
    setAccessibleName(name);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(&session.slides(), &SlideShow::moved, this, qOverload<>(&QWidget::update));
}

SlidePart* SlidePart::caption(const Session& session, double type, QWidget* parent) {
    auto* part = new SlidePart(
        session, "Caption",
        [type](QPainter& painter, const QRectF& place, const Slide& slide) {
            QFont font = painter.font();
            font.setPixelSize(qRound(type * QFontInfo(font).pixelSize()));
            painter.setFont(font);
            paint_caption(painter, place, slide);
        },
        parent);
    connect(&session.slides(), &SlideShow::moved, part, [part, &slides = session.slides()] {
        part->setAccessibleDescription(slides.slide() ? slide_text(*slides.slide()) : QString());
    });
    return part;
}

SlidePart* SlidePart::values(const Session& session, QWidget* parent) {
    return new SlidePart(
        session, "Values",
        [](QPainter& painter, const QRectF& place, const Slide& slide) {
            paint_values(painter, place, slide.values);
        },
        parent);
}

SlidePart* SlidePart::figure(const Session& session, QWidget* parent) {
    return new SlidePart(
        session, "Figure",
        [](QPainter& painter, const QRectF& place, const Slide& slide) {
            if (slide.figure)
                paint_figure(painter, place, slide);
        },
        parent);
}

void SlidePart::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (const std::shared_ptr<const Slide> slide = session_.slides().slide())
        paint_(painter, rect(), *slide);
}

} // namespace ttp::studio
