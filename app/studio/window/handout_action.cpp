#include "app/studio/window/handout_action.hpp"

#include "app/studio/files/dialogs.hpp"
#include "app/studio/files/file_name.hpp"
#include "app/studio/handout/handout.hpp"
#include "app/studio/publish/export_progress.hpp"
#include "app/studio/session/background.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/theme/controls.hpp"
#include "solver/io/disk.hpp"

#include <QAction>
#include <QCoreApplication>
#include <QPointer>
#include <QTimer>

namespace ttp::studio {
namespace {

void write_handout(Session& session, const QString& title, const QString& path, QWidget* window) {
    // The dialog goes when it is cancelled, and with its window.
    const QPointer progress = new ExportProgress("Export the Handout", session, window);
    progress->open();
    const auto is_wanted = [&progress] { return progress && progress->isVisible(); };
    QString news =
        "Exported " + file_label(path) + ". It opens in any browser, and needs no network.";
    Severity severity = Severity::note;
    try {
        io::check_writable(path_bytes(path));
        const QByteArray html = handout_html(session, title, [&](int done, int total) {
            if (is_wanted())
                progress->show_progress(done, total);
            QCoreApplication::processEvents();
            return is_wanted();
        });
        if (is_wanted())
            io::write_file(path_bytes(path), html.toStdString());
    } catch (const std::exception&) {
        news = "Nothing was exported. " + explain(std::current_exception());
        severity = Severity::problem;
    }
    if (!is_wanted())
        return;
    progress->accept();
    emit session.message_posted(news, severity);
}

} // namespace

QAction* handout_action(Session& session, const std::function<QString()>& name, QWidget* window) {
    QAction* action = make_action(window, "Export &Handout…",
                                  "Save the notes and what is solved as a web page for any device");
    action->setObjectName("export-handout");
    const auto enable = [action, &session] { action->setEnabled(has_handout(session)); };
    enable();
    QObject::connect(&session.document(), &Document::changed, action, enable);
    QObject::connect(action, &QAction::triggered, window, [&session, name, window] {
        ask_path_to_save(window, "Export the Handout", {"Web page (*.html *.htm)"}, name(),
                         [&session, title = name(), window](const QString& path) {
                             // Not from within the file dialog's signal, as this processes events.
                             QTimer::singleShot(0, window, [&session, title, path, window] {
                                 write_handout(session, title, path, window);
                             });
                         });
    });
    return action;
}

} // namespace ttp::studio
