#include "app/studio/command/screenshot.hpp"

#include "app/studio/command/unattended.hpp"
#include "app/studio/files/file_name.hpp"
#include "app/studio/session/solve_controller.hpp"
#include "app/studio/window/workspace.hpp"
#include "solver/io/disk.hpp"

#include <QBuffer>
#include <QFileInfo>

namespace ttp::studio {
namespace {

/// Views batch their redraws.
constexpr int redraw_milliseconds = 80;

void save_screenshot(const QPixmap& picture, const QString& path) {
    const QString ending = QFileInfo(path).suffix();
    QBuffer bytes;
    if (!picture.save(&bytes, ending.isEmpty() ? "png" : qPrintable(ending)))
        refuse(path_label(path) + ": the picture cannot be written in that format",
               ErrorKind::bad_input);
    io::write_file(path_bytes(path), bytes.data().toStdString());
}

} // namespace

void take_screenshot(const ScreenshotRequest& request) {
    Unattended studio(request.commands);
    MainWindow& window = studio.window();
    window.setWindowState(Qt::WindowNoState);
    window.resize(request.size);
    window.workspace().reset_layout();
    window.show();

    studio.open(request.document);
    const Answers& answers = window.session().answers();
    const bool must_solve = !answers.latest() && answers.withheld_because().isEmpty();
    const bool opened_on_attempt = studio.shows_attempt();
    const std::optional<Fault> fault = must_solve ? studio.solve() : window.solver().failure();
    if (opened_on_attempt)
        window.session().showcase().show_own();
    studio.run_commands();
    Unattended::pass_time(redraw_milliseconds);
    save_screenshot(window.grab(), request.output);
    if (fault)
        refuse(fault->text, fault->kind);
}

} // namespace ttp::studio
