#include "app/studio/publish/export_progress.hpp"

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

} // namespace

ExportProgress::ExportProgress(const QString& title, Session& session, QWidget* parent)
    : QDialog(parent), label_(make_label("Preparing…")),
      bar_(described(new QProgressBar, "Progress", "How much of the export is done")) {
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(progress_dialog_width);
    bar_->setTextVisible(false);
    QPushButton* cancel =
        described(new QPushButton("Cancel"), "Cancel", "Stop, and leave every file as it was");
    cancel->setAutoDefault(false); // the Return that chose the file may still be held
    auto* rows = new QVBoxLayout(this);
    rows->setSpacing(12);
    rows->addWidget(label_);
    rows->addWidget(bar_);
    rows->addWidget(cancel, 0, Qt::AlignRight);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(this, &QDialog::rejected, &session, [&session] {
        emit session.message_posted("The export was cancelled, and no file was changed.",
                                    Severity::note);
    });
}

void ExportProgress::show_progress(int done, int total) {
    bar_->setRange(0, total);
    bar_->setValue(done);
    if (total > 0)
        label_->setText(format_count(done) + " of " + format_count(total) + " done…");
}

} // namespace ttp::studio
