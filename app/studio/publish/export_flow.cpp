#include "app/studio/publish/export_flow.hpp"

#include "app/studio/export/export_job.hpp"
#include "app/studio/files/dialogs.hpp"
#include "app/studio/files/file_name.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/text.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace ttp::studio {
namespace {

constexpr int progress_dialog_width = 360;

/// Not a QProgressDialog, which runs the event loop from within the job.
void show_export_progress(ExportJob* job, int pictures, Session& session, QWidget* window) {
    auto* dialog = new QDialog(window);
    dialog->setWindowTitle("Export Slides");
    dialog->setMinimumWidth(progress_dialog_width);
    QLabel* label = make_label("Drawing the slides…");
    QProgressBar* bar = described(new QProgressBar, "Progress", "How many slides are drawn");
    bar->setRange(0, pictures);
    bar->setTextVisible(false);
    QPushButton* cancel =
        described(new QPushButton("Cancel"), "Cancel", "Stop, and leave every file as it was");
    auto* rows = new QVBoxLayout(dialog);
    rows->setSpacing(12);
    rows->addWidget(label);
    rows->addWidget(bar);
    rows->addWidget(cancel, 0, Qt::AlignRight);

    QObject::connect(job, &ExportJob::progressed, dialog, [label, bar, pictures](int done) {
        bar->setValue(done);
        label->setText("Drawn " + format_count(done) + " of " + format_count(pictures) + "…");
    });
    QObject::connect(job, &ExportJob::finished, dialog, &QDialog::accept);
    QObject::connect(job, &ExportJob::failed, dialog, &QDialog::accept);
    QObject::connect(cancel, &QPushButton::clicked, dialog, &QDialog::reject);
    QObject::connect(dialog, &QDialog::rejected, job, [job, &session] {
        job->cancel();
        job->deleteLater();
        emit session.message_posted("The export was cancelled, and no file was changed.",
                                    Severity::note);
    });
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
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

void ask_and_export(ExportDialog* dialog, Session& session) {
    QWidget* window = dialog->parentWidget();
    QObject::connect(dialog, &ExportDialog::ordered, window,
                     [&session, window](const ExportOrder& order) {
                         ask_for_export_file(order, session, window);
                     });
    dialog->open();
}

} // namespace ttp::studio
