#include "app/studio/window/screenshot.hpp"

#include "app/studio/files/file_controller.hpp"
#include "app/studio/files/file_name.hpp"
#include "app/studio/session/solve_controller.hpp"
#include "app/studio/window/main_window.hpp"
#include "app/studio/window/workspace.hpp"

#include <QAction>
#include <QEventLoop>
#include <QFileInfo>

#include <cstdio>

namespace ttp::studio {
namespace {

void pass_time(int milliseconds) {
    QEventLoop loop;
    QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
    loop.exec();
}

void wait_until_idle(const MainWindow& window) {
    while (window.is_busy())
        pass_time(5);
}

int exit_code_for(const Fault& fault) {
    std::fprintf(stderr, "ttp-studio: %s\n", qUtf8Printable(fault.text));
    return static_cast<int>(fault.kind);
}

} // namespace

int take_screenshot(const ScreenshotRequest& request) {
    MainWindow window;
    for (const QString& name : request.commands)
        if (!window.findChild<QAction*>(name))
            return exit_code_for(
                {"There is no panel or command named " + name, {}, ErrorKind::bad_usage});
    window.setWindowState(Qt::WindowNoState);
    window.resize(request.size);
    window.workspace().reset_layout();
    window.show();

    std::optional<Fault> fault;
    QObject::connect(&window.files(), &FileController::open_failed, &window,
                     [&fault](const Fault& cause) { fault = cause; });
    window.files().open(request.document);
    wait_until_idle(window);
    if (fault)
        return exit_code_for(*fault);
    if (!window.session().answers().latest())
        window.solver().solve();
    wait_until_idle(window);
    fault = window.solver().failure();
    for (const QString& name : request.commands) {
        emit window.session().command_requested(name);
        wait_until_idle(window);
    }
    pass_time(80); // views batch their redraws

    if (!window.grab().save(request.output,
                            QFileInfo(request.output).suffix().isEmpty() ? "png" : nullptr))
        return exit_code_for({request.output + ": the picture cannot be written"});
    return fault ? exit_code_for(*fault) : 0;
}

} // namespace ttp::studio
