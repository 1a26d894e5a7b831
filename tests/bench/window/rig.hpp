#pragma once

#include "app/studio/canvas/canvas.hpp"
#include "app/studio/window/main_window.hpp"

#include <QElapsedTimer>
#include <QTimer>

#include <functional>

namespace ttp::bench {

/// The real window at 1920×1080, with the instruments to time it. Times are in milliseconds.
class Rig : public QObject {
public:
    Rig();

    studio::MainWindow& window() { return window_; }
    studio::Session& session() { return window_.session(); }
    studio::Canvas& canvas() { return *canvas_; }

    /// Runs the event loop until the condition holds. Throws after three minutes.
    static void wait_for(const std::function<bool()>& condition);
    /// From the request until the file's map is on screen, and its tour if `with_tour`.
    double open(const QString& path, bool with_tour);
    void solve(ProblemKind problem, double seconds);
    void save(const QString& path);
    void settle();

    /// Sends one input after another, each as soon as the canvas has been painted for the last.
    /// With no input, counts the frames that come by themselves.
    double frames_per_second(const std::function<void(int frame)>& input);
    /// Until the canvas shows its present frame in full.
    double time_to_sharp();
    /// The longest that a timer was kept waiting since the last call.
    double take_longest_hold();

    /// Real events, through the window system's entry point. Pixels are the canvas's.
    void move_mouse(QPointF pixel);
    void press(Qt::MouseButton button, QPointF pixel);
    void release(Qt::MouseButton button, QPointF pixel);
    void turn_wheel(QPointF pixel, int eighths_of_a_degree);

private:
    bool eventFilter(QObject* watched, QEvent* event) override;
    QPoint in_window(QPointF pixel) const;

    studio::MainWindow window_;
    studio::Canvas* canvas_;
    int frames_ = 0;
    QTimer pulse_;
    QElapsedTimer since_pulse_;
    double longest_hold_ = 0;
};

double milliseconds(const QElapsedTimer& timer);

/// The most memory that the process has held, in megabytes; 0 where the system does not say.
double peak_megabytes();

} // namespace ttp::bench
