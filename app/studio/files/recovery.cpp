#include "app/studio/files/recovery.hpp"

#include "app/studio/files/file_controller.hpp"
#include "app/studio/session/background.hpp"
#include "solver/io/disk.hpp"

#include <QDir>
#include <QElapsedTimer>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLockFile>
#include <QSettings>
#include <QUuid>

#include <atomic>

namespace ttp::studio {
namespace {

constexpr int shortest_delay_milliseconds = 500;

} // namespace

/// A writer shares the slot, so the files of a discarded one go only after the last write.
class RecoverySlot {
public:
    explicit RecoverySlot(const QString& name)
        : base_(Recovery::folder() + '/' + name), lock_(base_ + ".lock") {
        lock_.setStaleLockTime(0); // only the owner's death frees it
    }
    ~RecoverySlot() {
        if (!discarded_)
            return;
        QFile::remove(copy());
        QFile::remove(origin());
    }

    bool claim() {
        return lock_.isLocked() || (QDir().mkpath(Recovery::folder()) && lock_.tryLock(0));
    }
    void discard() { discarded_ = true; }
    QString copy() const { return base_ + ".ttp.json"; }
    /// Holds the document's title and path.
    QString origin() const { return base_ + ".origin"; }

private:
    QString base_;
    QLockFile lock_;
    std::atomic<bool> discarded_ = false;
};

Recovery::Recovery(Session& session, FileController& files, QObject* parent)
    : QObject(parent), session_(session), files_(files) {
    timer_.setSingleShot(true);
    timer_.setInterval(shortest_delay_milliseconds);
    connect(&timer_, &QTimer::timeout, this, &Recovery::write);
    Document& document = session.document();
    connect(&document, &Document::changed, this, &Recovery::follow_edit);
    connect(&document.undo_stack(), &QUndoStack::cleanChanged, this, [this](bool clean) {
        if (clean)
            discard();
        follow_edit();
    });
    connect(&session.answers(), &Answers::changed, this, [this] {
        if (files_.answer_to_save())
            follow_edit();
    });
    connect(&files, &FileController::saved, this, &Recovery::write);
}

QString Recovery::folder() {
    return QFileInfo(QSettings().fileName()).absolutePath() + "/recovery";
}

std::vector<std::shared_ptr<RecoverySlot>> Recovery::claim_abandoned() {
    std::vector<std::shared_ptr<RecoverySlot>> claimed;
    for (const QString& file : QDir(folder()).entryList({"*.ttp.json"}, QDir::Files, QDir::Time))
        if (auto slot = std::make_shared<RecoverySlot>(stem_of(file));
            slot->claim() && QFile::exists(slot->copy()))
            claimed.push_back(std::move(slot));
    return claimed;
}

void Recovery::restore(const std::shared_ptr<RecoverySlot>& slot) {
    QFile file(slot->origin());
    const QJsonDocument origin =
        file.open(QIODevice::ReadOnly) ? QJsonDocument::fromJson(file.readAll()) : QJsonDocument();
    // The slot is taken over only once its work is in the document. Until then nothing may drop it.
    auto* attempt = new QObject(this);
    connect(&files_, &FileController::opened, attempt,
            [this, slot, attempt](const QString& source) {
                if (source.isEmpty() && session_.document().is_modified())
                    slot_ = slot;
                delete attempt;
            });
    connect(&files_, &FileController::open_failed, attempt, [slot, attempt] {
        QFile::rename(slot->copy(), slot->copy() + ".unreadable");
        delete attempt;
    });
    files_.recover(slot->copy(), origin["path"].toString(), origin["title"].toString("Untitled"));
}

void Recovery::discard() {
    timer_.stop();
    if (const auto slot = std::exchange(slot_, nullptr))
        slot->discard();
}

void Recovery::follow_edit() {
    if (!timer_.isActive())
        timer_.start();
}

void Recovery::write() {
    const Document& document = session_.document();
    if (!files_.has_unsaved_work() || document.instance().locations.empty())
        return discard();
    if (std::exchange(writing_, true))
        return timer_.start();
    if (!slot_)
        slot_ = std::make_shared<RecoverySlot>(QUuid::createUuid().toString(QUuid::Id128));
    const QJsonDocument origin(QJsonObject{{"path", files_.path()}, {"title", files_.title()}});
    QElapsedTimer clock;
    clock.start();
    run_in_background(
        this,
        [slot = slot_, contents = document.snapshot(), answer = files_.answer_to_save(),
         origin = origin.toJson()] {
            if (!slot->claim())
                throw Error(ErrorKind::bad_input, "cannot write to " + folder().toStdString());
            io::write_file(slot->origin().toStdString(), origin.toStdString());
            save_file(slot->copy(), io::Format::json, contents, answer);
        },
        [this, clock](const std::exception_ptr& failure) {
            writing_ = false;
            // A large document is copied less often, so that this takes a small share of the time.
            timer_.setInterval(std::clamp(static_cast<int>(5 * clock.elapsed()),
                                          shortest_delay_milliseconds, 20'000));
            if (failure && !std::exchange(has_complained_, true))
                emit session_.message_posted("No recovery copy can be kept, so save often. " +
                                                 explain(failure),
                                             Severity::problem);
        });
}

} // namespace ttp::studio
