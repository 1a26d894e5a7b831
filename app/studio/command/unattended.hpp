#pragma once

#include "app/studio/session/checker.hpp"
#include "app/studio/window/main_window.hpp"

#include <optional>

namespace ttp::studio {

[[noreturn]] void refuse(const QString& cause, ErrorKind kind = ErrorKind::bad_usage);

/// A window that a script works. Each call waits for what it starts, and a failure is an Error.
class Unattended {
public:
    /// `commands` are the object names of actions, for `run_commands`.
    explicit Unattended(QStringList commands);

    MainWindow& window() { return window_; }

    void open(const QString& path);
    /// Returns why there is no answer, if there is none.
    std::optional<Fault> solve();
    /// Whether the user's own tour is on show, complete and valid.
    bool shows_attempt() const;
    void run_commands();

    void wait_until_idle() const;
    static void pass_time(int milliseconds);
    static void wait_until(const std::function<bool()>& condition);

private:
    MainWindow window_;
    QStringList commands_;
};

} // namespace ttp::studio
