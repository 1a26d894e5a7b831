#include "app/studio/publish/export_flow.hpp"

#include "app/studio/export/export_job.hpp"
#include "app/studio/files/dialogs.hpp"
#include "app/studio/files/file_name.hpp"
#include "app/studio/publish/export_progress.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/theme/text.hpp"

namespace ttp::studio {
namespace {

void show_export_progress(ExportJob* job, int pictures, Session& session, QWidget* window) {
    auto* progress = new ExportProgress("Export Slides", session, window);
    QObject::connect(job, &ExportJob::progressed, progress,
                     [progress, pictures](int done) { progress->show_progress(done, pictures); });
    QObject::connect(job, &ExportJob::finished, progress, &QDialog::accept);
    QObject::connect(job, &ExportJob::failed, progress, &QDialog::accept);
    QObject::connect(progress, &QDialog::rejected, job, [job] {
        job->cancel();
        job->deleteLater();
    });
    progress->open();
}

void start_export(const Deck& deck, const ExportTarget& target, Session& session, QWidget* window) {
    auto* job = new ExportJob(deck, target, window);
    QObject::connect(job, &ExportJob::finished, &session, [job, &session](const QString& news) {
        job->deleteLater();
        emit session.message_posted(news, Severity::note);
    });
    QObject::connect(job, &ExportJob::failed, &session, [job, &session](const Fault& fault) {
        job->deleteLater();
        emit session.message_posted("Nothing was exported. " + fault.text, Severity::problem);
    });
    if (deck.size > 1)
        show_export_progress(job, static_cast<int>(deck.size), session, window);
}

void ask_for_export_file(const ExportOrder& order, Session& session, QWidget* window) {
    const auto take = [order, &session, window](const QString& path) {
        const ExportTarget target{path, picture_format_of(path).value_or(order.format), order.size};
        const Deck deck = order.deck(target.format);
        // The file dialog has asked about its own name, but not about the numbered ones.
        QStringList taken = files_for(deck, target);
        taken.removeIf([&](const QString& file) { return file == path || !path_exists(file); });
        if (taken.isEmpty())
            return start_export(deck, target, session, window);
        const QString others = " and " + counted(taken.size() - 1, "other") + " already exist.";
        ask_about_replacing(window,
                            "“" + file_label(taken.front()) + "”" +
                                (taken.size() > 1 ? others : " already exists."),
                            [order, deck, target, &session, window](bool replace) {
                                if (replace)
                                    start_export(deck, target, session, window);
                                else
                                    ask_for_export_file(order, session, window);
                            });
    };
    const QString ending = ending_of(order.format);
    ask_path_to_save(window, "Export", {ending.toUpper() + " (*." + ending + ')'}, order.name, take,
                     {"png", "svg", "pdf", "gif"});
}

} // namespace

void ask_and_export(ExportDialog* dialog, Session& session, const QString& prefix) {
    QWidget* window = dialog->parentWidget();
    QObject::connect(dialog, &ExportDialog::ordered, window,
                     [&session, prefix, window](ExportOrder order) {
                         order.name.prepend(prefix);
                         ask_for_export_file(order, session, window);
                     });
    dialog->open();
}

} // namespace ttp::studio
