#pragma once

#include "app/studio/session/job.hpp"

#include <QElapsedTimer>
#include <QWidget>

class QLabel;
class QProgressBar;

namespace ttp::studio {

class FileController;
class Session;
class SolveController;

/// What is going on in the background, with a bar; afterwards, how long the run took.
class Activity : public QWidget {
    Q_OBJECT

public:
    Activity(const Session& session, const SolveController& solver, const FileController& files);

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { refresh(); }

private:
    void refresh();
    /// Without the seconds where they would be cut off.
    QString outcome() const;

    const Session& session_;
    QProgressBar* bar_;
    QLabel* label_;
    Progress progress_;
    QString file_activity_;
    QElapsedTimer since_refresh_;
};

} // namespace ttp::studio
