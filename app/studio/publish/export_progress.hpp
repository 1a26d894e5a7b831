#pragma once

#include <QDialog>

class QLabel;
class QProgressBar;

namespace ttp::studio {

class Session;

/// How far an export has come. Cancel rejects it, and says so in the session's banner. Unlike a
/// QProgressDialog, it never runs the event loop itself. It deletes itself when it is closed.
class ExportProgress : public QDialog {
    Q_OBJECT

public:
    ExportProgress(const QString& title, Session& session, QWidget* parent);

    void show_progress(int done, int total);

private:
    QLabel* label_;
    QProgressBar* bar_;
};

} // namespace ttp::studio
