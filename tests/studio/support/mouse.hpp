#pragma once

#include <QApplication>
#include <QTest>
#include <QWidget>

namespace ttp::test {

/// The mouse over one widget. Its events enter at the window, as the system's do, so hovering,
/// grabbing and focus all behave as they do for a user.
class Mouse {
public:
    explicit Mouse(QWidget& widget) : widget_(widget) {}

    void move(QPointF pixel) const { QTest::mouseMove(window(), at(pixel)); }
    void click(QPointF pixel, Qt::KeyboardModifiers keys = {},
               Qt::MouseButton button = Qt::LeftButton) const {
        QTest::mouseClick(window(), button, keys, at(pixel));
    }
    void double_click(QPointF pixel) const {
        QTest::mouseDClick(window(), Qt::LeftButton, {}, at(pixel));
    }
    /// Presses and moves in a few steps, and leaves the button down.
    void pull(QPointF from, QPointF to, Qt::MouseButton button = Qt::LeftButton) const {
        QTest::mousePress(window(), button, {}, at(from));
        for (int step = 1; step <= 4; ++step)
            move(from + (to - from) * step / 4);
    }
    void release(QPointF pixel, Qt::MouseButton button = Qt::LeftButton) const {
        QTest::mouseRelease(window(), button, {}, at(pixel));
    }
    void drag(QPointF from, QPointF to, Qt::MouseButton button = Qt::LeftButton) const {
        pull(from, to, button);
        release(to, button);
    }
    void turn_wheel(QPointF pixel, int notches) const {
        QWheelEvent event(pixel, widget_.mapToGlobal(pixel), {}, {0, 120 * notches}, {}, {},
                          Qt::NoScrollPhase, false);
        QApplication::sendEvent(&widget_, &event);
    }

private:
    QWindow* window() const { return widget_.window()->windowHandle(); }
    QPoint at(QPointF pixel) const { return widget_.mapTo(widget_.window(), pixel.toPoint()); }

    QWidget& widget_;
};

/// A key for whichever widget has the focus, shortcuts included.
inline void press_key(Qt::Key key, Qt::KeyboardModifiers keys = {}) {
    QTest::keyClick(QApplication::focusWindow(), key, keys);
}

} // namespace ttp::test
