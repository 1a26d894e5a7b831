#include "app/studio/slides/slide_part.hpp"

#include "app/studio/session/session.hpp"
#include "app/studio/slides/slide_painter.hpp"
#include "app/studio/slides/slide_text.hpp"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace ttp::studio {
namespace {

/// A slide's figure, which may lead to other slides when it is clicked.
class FigurePart : public SlidePart {
public:
    FigurePart(const Session& session, QWidget* parent)
        : SlidePart(session, "Figure", paint_if_any, parent), slides_(session.slides()) {
        connect(&slides_, &SlideShow::moved, this, [this] {
            setCursor(slides_.slide() && slides_.slide()->slide_at ? Qt::PointingHandCursor
                                                                   : Qt::ArrowCursor);
        });
    }

protected:
    void mousePressEvent(QMouseEvent* event) override {
        pressed_at_ = event->position();
        point_at(*event);
    }

    /// A click may change the figure under the mouse, so a trembling hand is no drag.
    void mouseMoveEvent(QMouseEvent* event) override {
        if (pressed_at_ && (event->position() - *pressed_at_).manhattanLength() <
                               QApplication::startDragDistance())
            return;
        pressed_at_.reset();
        point_at(*event);
    }

private:
    void point_at(const QMouseEvent& event) {
        const std::shared_ptr<const Slide> slide = slides_.slide();
        if (!slide || !slide->slide_at || !event.buttons().testFlag(Qt::LeftButton))
            return;
        std::optional<std::size_t> target;
        const auto probe = [&](QPainter& painter, const QRectF& place) {
            target = slide->slide_at(painter, place,
                                     painter.transform().inverted().map(event.position()));
        };
        QPixmap nowhere(1, 1);
        QPainter painter(&nowhere);
        painter.setFont(font());
        paint_figure(painter, rect(), {.figure = probe});
        if (target)
            slides_.go_to(*target);
    }

    static void paint_if_any(QPainter& painter, const QRectF& place, const Slide& slide) {
        if (slide.figure)
            paint_figure(painter, place, slide);
    }

    SlideShow& slides_;
    std::optional<QPointF> pressed_at_; ///< until a drag begins
};

} // namespace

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
    return new SlidePart(session, "Values", paint_values, parent);
}

SlidePart* SlidePart::figure(const Session& session, QWidget* parent) {
    return new FigurePart(session, parent);
}

void SlidePart::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (const std::shared_ptr<const Slide> slide = session_.slides().slide())
        paint_(painter, rect(), *slide);
}

} // namespace ttp::studio
