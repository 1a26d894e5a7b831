#pragma once

#include <QObject>
#include <QTimer>

#include <memory>

namespace ttp::studio {

class FileController;
class Session;

/// The files that hold one window's unsaved work. A lock tells other windows, and other processes,
/// that their owner is alive.
class RecoverySlot;

/// Keeps a copy of unsaved work, with its answer, on disk, a moment behind the document.
class Recovery : public QObject {
    Q_OBJECT

public:
    Recovery(Session& session, FileController& files, QObject* parent = nullptr);

    /// Where the copies lie: beside the settings.
    static QString folder();
    /// Claims the copies whose owners are gone, newest first.
    static std::vector<std::shared_ptr<RecoverySlot>> claim_abandoned();

    /// Opens a claimed copy, which then serves as this window's.
    void restore(const std::shared_ptr<RecoverySlot>& slot);
    /// Removes the copy, as when the user has saved the work or given it up.
    void discard();

private:
    void follow_edit();
    void write();

    Session& session_;
    FileController& files_;
    std::shared_ptr<RecoverySlot> slot_;
    QTimer timer_;
    bool writing_ = false;
    bool has_complained_ = false;
};

} // namespace ttp::studio
