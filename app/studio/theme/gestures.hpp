#pragma once

#include <QKeyEvent>
#include <QWheelEvent>

#include <cmath>
#include <optional>

/// The keys and wheel turns that mean the same on every map and chart.
namespace ttp::studio {

inline constexpr double zoom_step = 1.25;

inline double wheel_zoom(const QWheelEvent& event) {
    return std::pow(zoom_step, event.angleDelta().y() / 120.0);
}

inline std::optional<double> key_zoom(const QKeyEvent& event) {
    switch (event.key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal: return zoom_step;
    case Qt::Key_Minus: return 1 / zoom_step;
    default: return std::nullopt;
    }
}

/// One pixel in the direction of an arrow key.
inline std::optional<QPointF> arrow_direction(const QKeyEvent& event) {
    switch (event.key()) {
    case Qt::Key_Left: return QPointF(-1, 0);
    case Qt::Key_Right: return QPointF(1, 0);
    case Qt::Key_Up: return QPointF(0, -1);
    case Qt::Key_Down: return QPointF(0, 1);
    default: return std::nullopt;
    }
}

inline bool is_enter(const QKeyEvent& event) {
    return event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter;
}

/// Tab or Shift+Tab, but not the desktop's Alt+Tab.
inline bool is_tab(const QKeyEvent& event) {
    return (event.key() == Qt::Key_Tab || event.key() == Qt::Key_Backtab) &&
           !(event.modifiers() & (Qt::AltModifier | Qt::MetaModifier));
}

} // namespace ttp::studio
