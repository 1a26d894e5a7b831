#pragma once

#include "app/studio/files/dialogs.hpp"
#include "app/studio/files/document_file.hpp"
#include "app/studio/session/checker.hpp"
#include "app/studio/session/session.hpp"
#include "solver/io/columns.hpp"

#include <deque>

namespace ttp::studio {

/// Opens and saves the session's document off the event loop, and asks before work is lost.
class FileController : public QObject {
    Q_OBJECT

public:
    using Then = std::function<void()>;

    FileController(Session& session, QWidget* window);

    /// Where Save writes. Empty until the document has been saved in our own format.
    const QString& path() const { return path_; }
    /// What to call the document. Plain text.
    const QString& title() const { return title_; }
    /// Asking an example another question, or following a built-in lesson, is not work that needs
    /// saving.
    bool is_modified() const;
    /// An answer that was long in the making counts too, until a file holds it.
    bool has_unsaved_work() const;
    /// Null unless the answer is finished and current.
    std::shared_ptr<const Answer> answer_to_save() const;

    /// Calls back at once if nothing would be lost, or else once the user has saved or discarded.
    void when_safe_to_leave(const Then& then);

    /// These ask about unsaved work first. A file that cannot be read changes nothing.
    void open(const QString& path);
    void start(const std::function<io::Document()>& make);
    /// Opens the recovery file of a document that was called `title` and saved at `path`.
    void recover(const QString& copy, const QString& path, const QString& title);

    void save(const Then& then = {});
    void save_as(const Then& then = {});
    void export_instance();

signals:
    /// Also comes when `is_modified` may have changed.
    void title_changed();
    /// `source` is empty for a new or a recovered document.
    void opened(const QString& source);
    /// Also for a table with unclear columns, which may yet open once the user has named them.
    void open_failed(const ttp::studio::Fault& fault);
    void saved(const QString& path);
    /// A few words while a file is read or written, and then empty text.
    void activity_changed(const QString& activity);

private:
    using AskColumns = std::function<void(const io::TablePreview&)>;

    void load(const QString& activity, const std::function<OpenedFile()>& read,
              const std::function<void(OpenedFile)>& take, const AskColumns& ask = {});
    void install(OpenedFile file, const QString& path, const QString& title);
    void write(const QString& path, io::Format format, const Then& then);
    void finish_save(const QString& path, std::uint64_t edits, const Then& then);
    QString name_to_save_as() const;
    void rename(const QString& path, const QString& title);

    Session& session_;
    QWidget* window_;
    QString path_;
    QString title_ = "Untitled";
    std::uint64_t edits_ = 0; ///< tells whether the document changed during work in the background
    std::uint64_t loads_ = 0; ///< only the latest load counts
    std::weak_ptr<const Answer> answer_on_file_;
    bool writing_ = false;
    Changes exploring_; ///< the edits that are no work, until one is made that is
    std::deque<Then> after_writing_;
};

} // namespace ttp::studio
