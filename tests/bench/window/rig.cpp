#include "tests/bench/window/rig.hpp"

#include "app/studio/files/file_controller.hpp"

#include <QApplication>
#include <QFile>
#include <QFileDialog>
#include <QLineEdit>
#include <QTest>

#include <stdexcept>

namespace ttp::bench {

Rig::Rig() : canvas_(window_.findChild<studio::Canvas*>()) {
    window_.setWindowState(Qt::WindowNoState);
    window_.resize(1920, 1080);
    window_.show();
    canvas_->installEventFilter(this);
    wait_for([this] { return frames_ > 0; });
    pulse_.setTimerType(Qt::PreciseTimer);
    connect(&pulse_, &QTimer::timeout, this, [this] {
        longest_hold_ = std::max(longest_hold_, milliseconds(since_pulse_));
        since_pulse_.start();
    });
    pulse_.start(2);
    since_pulse_.start();
}

void Rig::wait_for(const std::function<bool()>& condition) {
    const QDeadlineTimer deadline(180'000);
    QTimer waker;
    waker.start(2);
    while (!condition()) {
        if (deadline.hasExpired())
            throw std::runtime_error("the window did not get there in three minutes");
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
}

double Rig::open(const QString& path, bool with_tour) {
    session().document().undo_stack().setClean();
    const studio::Revision before = session().document().revision();
    take_longest_hold();
    QElapsedTimer timer;
    timer.start();
    window_.open(path);
    wait_for([&] {
        return session().document().revision() != before && (!with_tour || session().shown()) &&
               canvas_->is_sharp();
    });
    const double taken = milliseconds(timer);
    settle();
    return taken;
}

void Rig::solve(ProblemKind problem, double seconds) {
    session().document().set_goal({.kind = problem});
    session().document().set_options({.time_limit = seconds});
    emit session().solve_requested();
    settle();
    if (!session().shown() || session().shown()->stale)
        throw std::runtime_error("the solver gave no tour");
}

void Rig::save(const QString& path) {
    if (window_.files().path() == path) {
        window_.files().save();
        return settle();
    }
    window_.files().save_as();
    auto* dialog = window_.findChild<QFileDialog*>();
    dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
    take_longest_hold(); // the dialog is Qt's
    static_cast<QDialog*>(dialog)->accept();
    wait_for([&] { return window_.files().path() == path; });
    settle();
}

void Rig::settle() {
    wait_for([this] { return !window_.is_busy() && canvas_->is_sharp(); });
}

double Rig::frames_per_second(const std::function<void(int)>& input) {
    const int first = frames_;
    QElapsedTimer timer;
    timer.start();
    for (int frame = 0; timer.elapsed() < 2'000; ++frame) {
        const int before = frames_;
        const QDeadlineTimer patience(100);
        if (input)
            input(frame);
        wait_for([&] { return frames_ > before || patience.hasExpired(); });
    }
    return 1000 * (frames_ - first) / milliseconds(timer);
}

double Rig::time_to_sharp() {
    QElapsedTimer timer;
    timer.start();
    wait_for([this] { return canvas_->is_sharp(); });
    return milliseconds(timer);
}

double Rig::take_longest_hold() {
    const double longest = std::max(std::exchange(longest_hold_, 0), milliseconds(since_pulse_));
    since_pulse_.start();
    return longest;
}

void Rig::move_mouse(QPointF pixel) {
    QTest::mouseMove(window_.windowHandle(), in_window(pixel));
}

void Rig::press(Qt::MouseButton button, QPointF pixel) {
    QTest::mousePress(window_.windowHandle(), button, {}, in_window(pixel));
}

void Rig::release(Qt::MouseButton button, QPointF pixel) {
    QTest::mouseRelease(window_.windowHandle(), button, {}, in_window(pixel));
}

void Rig::turn_wheel(QPointF pixel, int eighths_of_a_degree) {
    QWheelEvent event(pixel, canvas_->mapToGlobal(pixel), {}, {0, eighths_of_a_degree}, {}, {},
                      Qt::NoScrollPhase, false);
    QApplication::sendEvent(canvas_, &event);
}

bool Rig::eventFilter(QObject* /*watched*/, QEvent* event) {
    frames_ += event->type() == QEvent::Paint ? 1 : 0;
    return false;
}

QPoint Rig::in_window(QPointF pixel) const {
    return canvas_->mapTo(&window_, pixel.toPoint());
}

double milliseconds(const QElapsedTimer& timer) {
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

double peak_megabytes() {
    QFile status("/proc/self/status");
    if (!status.open(QIODevice::ReadOnly))
        return 0;
    const QString text = status.readAll();
    return text.section("VmHWM:", 1).section("kB", 0, 0).toDouble() / 1024;
}

} // namespace ttp::bench
