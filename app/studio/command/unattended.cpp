#include "app/studio/command/unattended.hpp"

#include "app/studio/files/file_controller.hpp"
#include "app/studio/session/solve_controller.hpp"

#include <QAction>
#include <QEventLoop>
#include <QTimer>

namespace ttp::studio {
namespace {

constexpr int poll_milliseconds = 5;

} // namespace

void refuse(const QString& cause, ErrorKind kind) {
    throw Error(kind, cause.toStdString());
}

Unattended::Unattended(QStringList commands) : commands_(std::move(commands)) {
    for (const QString& name : std::as_const(commands_))
        if (!window_.findChild<QAction*>(name))
            refuse("There is no panel or command named " + name);
}

void Unattended::open(const QString& path) {
    std::optional<Fault> fault;
    const QObject listener;
    QObject::connect(&window_.files(), &FileController::open_failed, &listener,
                     [&fault](const Fault& cause) { fault = cause; });
    window_.files().open(path);
    wait_until_idle();
    if (fault)
        refuse(fault->text, fault->kind);
}

std::optional<Fault> Unattended::solve() {
    window_.solver().solve();
    wait_until_idle();
    return window_.solver().failure();
}

bool Unattended::shows_attempt() const {
    const Shown* shown = window_.session().shown().get();
    return shown && shown->origin == Origin::own && shown->counts();
}

void Unattended::run_commands() {
    for (const QString& name : std::as_const(commands_)) {
        emit window_.session().command_requested(name);
        wait_until_idle();
    }
}

void Unattended::wait_until_idle() const {
    wait_until([this] { return !window_.is_busy(); });
}

void Unattended::pass_time(int milliseconds) {
    QEventLoop loop;
    QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
    loop.exec();
}

void Unattended::wait_until(const std::function<bool()>& condition) {
    while (!condition())
        pass_time(poll_milliseconds);
}

} // namespace ttp::studio
