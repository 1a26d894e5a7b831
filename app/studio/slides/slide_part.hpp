#pragma once

#include <QWidget>

#include <functional>

namespace ttp::studio {

class Session;
struct Slide;

/// A widget that paints one part of the present slide, and nothing while there is none.
class SlidePart : public QWidget {
    Q_OBJECT

public:
    using Paint = std::function<void(QPainter&, const QRectF&, const Slide&)>;

    SlidePart(const Session& session, const QString& name, Paint paint, QWidget* parent = nullptr);

    /// The caption in type that is larger by a factor, the values, and the figure.
    static SlidePart* caption(const Session& session, double type, QWidget* parent = nullptr);
    static SlidePart* values(const Session& session, QWidget* parent = nullptr);
    static SlidePart* figure(const Session& session, QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Session& session_;
    Paint paint_;
};

} // namespace ttp::studio
