#include "app/studio/files/file_controller.hpp"

#include "app/studio/files/columns_dialog.hpp"
#include "app/studio/files/file_name.hpp"
#include "app/studio/session/background.hpp"

#include <QRegularExpression>
#include <QWidget>

namespace ttp::studio {
namespace {

constexpr double seconds_worth_saving = 5;

constexpr Changes asking_anew = Change::goal | Change::options | Change::rent;
/// A lesson tells the reader to drag, to change figures, to keep a run and to be the thief.
constexpr Changes following_a_lesson = asking_anew | Change::positions | Change::item_values |
                                       Change::rules | Change::metric | Change::runs |
                                       Change::attempt;

QString title_of(const io::Document& file) {
    return file.instance.name.empty() ? "Untitled" : QString::fromStdString(file.instance.name);
}

std::optional<io::TablePreview> unclear_table_in(const std::exception_ptr& failure) try {
    std::rethrow_exception(failure);
} catch (const io::UnclearColumns& unclear) {
    return unclear.preview();
} catch (const std::exception&) {
    return std::nullopt;
}

} // namespace

FileController::FileController(Session& session, QWidget* window)
    : QObject(window), session_(session), window_(window) {
    connect(&session.document(), &Document::changed, this, [this](Changes changes) {
        ++edits_;
        if ((changes & ~exploring_) && std::exchange(exploring_, {}))
            emit title_changed();
    });
    connect(&session.document().undo_stack(), &QUndoStack::cleanChanged, this,
            &FileController::title_changed);
}

bool FileController::is_modified() const {
    return !exploring_ && session_.document().is_modified();
}

bool FileController::has_unsaved_work() const {
    const std::shared_ptr<const Answer> answer = answer_to_save();
    return writing_ || is_modified() ||
           (answer && answer->result.seconds > seconds_worth_saving &&
            answer != answer_on_file_.lock());
}

std::shared_ptr<const Answer> FileController::answer_to_save() const {
    const std::shared_ptr<const Answer> answer = session_.answers().current();
    return answer && answer->finished ? answer : nullptr;
}

void FileController::when_safe_to_leave(const Then& then) {
    if (writing_)
        after_writing_.emplace_back([this, then] { when_safe_to_leave(then); });
    else if (!has_unsaved_work())
        then();
    else
        ask_about_unsaved_work(window_, title_, is_modified() ? "changes" : "answer",
                               [this, then](bool wants_save) {
                                   if (wants_save)
                                       save([this, then] { when_safe_to_leave(then); });
                                   else
                                       then();
                               });
}

void FileController::open(const QString& path) {
    const auto take = [this, path](OpenedFile file) {
        const bool built_in = is_built_in(path);
        const bool saves_back = !built_in && file.loaded.format == io::Format::json;
        const QString title = built_in ? title_of(file.loaded.document) : file_label(path);
        const QString notes = paragraph(file.loaded.notes);
        install(std::move(file), saves_back ? absolute_path(path) : QString(), title);
        if (built_in)
            exploring_ = session_.document().notes().empty() ? asking_anew : following_a_lesson;
        if (!notes.isEmpty())
            emit session_.message_posted(notes, Severity::note);
        emit opened(path);
    };
    const auto ask = [this, path, take](const io::TablePreview& preview) {
        auto* dialog = new ColumnsDialog(file_label(path), preview, window_);
        connect(dialog, &QDialog::accepted, this, [this, dialog, path, take] {
            load(
                "Opening",
                [path, roles = dialog->roles()] {
                    return OpenedFile{io::read_with_columns(path_bytes(path), roles)};
                },
                take);
        });
        dialog->open();
    };
    when_safe_to_leave([this, path, take, ask] {
        load(
            "Opening", [path] { return open_file(path); }, take, ask);
    });
}

void FileController::start(const std::function<io::Document()>& make) {
    const auto take = [this](OpenedFile file) {
        const QString title = title_of(file.loaded.document);
        install(std::move(file), {}, title);
        emit opened({});
    };
    when_safe_to_leave([this, make, take] {
        load(
            "Preparing", [make] { return OpenedFile{.loaded = {make()}}; }, take);
    });
}

void FileController::recover(const QString& copy, const QString& path, const QString& title) {
    load(
        "Recovering", [copy] { return open_file(copy); },
        [this, path, title](OpenedFile file) {
            install(std::move(file), path, title);
            session_.document().undo_stack().resetClean();
            emit session_.message_posted("TTP Studio was cut off, and your unsaved work on “" +
                                             title + "” has been recovered. Save it to keep it.",
                                         Severity::note);
            emit opened({});
        });
}

void FileController::load(const QString& activity, const std::function<OpenedFile()>& read,
                          const std::function<void(OpenedFile)>& take, const AskColumns& ask) {
    emit activity_changed(activity);
    const auto file = std::make_shared<OpenedFile>();
    run_in_background(
        this, [file, read] { *file = read(); },
        [this, file, take, ask, number = ++loads_,
         edits = edits_](const std::exception_ptr& failure) {
            if (number != loads_)
                return;
            emit activity_changed({});
            const auto hand_over = [file, take] { take(std::move(*file)); };
            if (failure) {
                const Fault fault = fault_of(failure);
                if (const auto table = ask ? unclear_table_in(failure) : std::nullopt)
                    ask(*table);
                else
                    emit session_.message_posted("Nothing was opened. " + fault.text,
                                                 Severity::problem);
                emit open_failed(fault);
            } else if (edits == edits_ && !writing_) {
                hand_over();
            } else {
                when_safe_to_leave(hand_over);
            }
        });
}

void FileController::install(OpenedFile file, const QString& path, const QString& title) {
    session_.document().replace(std::move(file.loaded.document));
    rename(path, title);
    if (file.answer) {
        file.answer->question = session_.document().question();
        answer_on_file_ = file.answer;
        session_.answers().set_latest(std::move(file.answer));
    }
    if (session_.document().attempt())
        session_.showcase().show_own();
}

void FileController::rename(const QString& path, const QString& title) {
    path_ = path;
    title_ = title;
    emit title_changed();
}

void FileController::save(const Then& then) {
    if (path_.isEmpty())
        save_as(then);
    else
        write(path_, io::Format::json, then);
}

/// A student's work gets a name of its own, so that it does not replace the exercise.
QString FileController::name_to_save_as() const {
    QString stem = stem_of(title_);
    const std::optional<io::Exercise>& exercise = session_.document().exercise();
    if (!exercise)
        return stem;
    static const QRegularExpression unfit(R"([^\w]+)",
                                          QRegularExpression::UseUnicodePropertiesOption);
    const QString name =
        QString::fromStdString(exercise->work.name).simplified().replace(unfit, "-");
    const QString ending = '-' + (name.isEmpty() ? "hand-in" : name);
    return stem.endsWith(ending) ? stem : stem + ending;
}

void FileController::save_as(const Then& then) {
    ask_path_to_save(
        window_, "Save As", {"TTP Studio document (*.ttp.json *.json)"}, name_to_save_as(),
        [this, then](const QString& path) {
            // Another ending asks for another format, which leaves the work unsaved.
            write(path, io::format_for(path_bytes(path)).value_or(io::Format::json), then);
        },
        {"ttp", "thop", "tsp", "csv", "tsv"});
}

void FileController::export_instance() {
    ask_path_to_save(window_, "Export the Instance",
                     {"Classic TTP (*.ttp)", "Thief orienteering (*.thop)", "TSPLIB (*.tsp)",
                      "Comma-separated table (*.csv)", "Tab-separated table (*.tsv)"},
                     stem_of(title_),
                     [this](const QString& path) {
                         write(path, io::format_for(path_bytes(path)).value_or(io::Format::classic),
                               {});
                     },
                     {"json"});
}

void FileController::write(const QString& path, io::Format format, const Then& then) {
    if (std::exchange(writing_, true)) {
        after_writing_.emplace_back([this, path, format, then] { write(path, format, then); });
        return;
    }
    emit activity_changed("Saving");
    const bool whole = format == io::Format::json;
    const std::shared_ptr<const Answer> answer = whole ? answer_to_save() : nullptr;
    const auto losses = std::make_shared<std::vector<std::string>>();
    run_in_background(
        this,
        [losses, path, format, contents = session_.document().snapshot(), answer] {
            *losses = save_file(path, format, contents, answer);
        },
        [this, losses, path, whole, answer, then,
         edits = edits_](const std::exception_ptr& failure) {
            writing_ = false;
            emit activity_changed({});
            const std::deque<Then> waiting = std::exchange(after_writing_, {});
            if (failure) {
                emit session_.message_posted("Nothing was saved. " + explain(failure),
                                             Severity::problem);
                return;
            }
            if (whole) {
                answer_on_file_ = answer;
                finish_save(path, edits, then);
            } else {
                emit session_.message_posted(
                    "Exported " + file_label(path) + ". " + paragraph(*losses), Severity::note);
            }
            for (const Then& next : waiting)
                next();
        });
}

void FileController::finish_save(const QString& path, std::uint64_t edits, const Then& then) {
    QUndoStack& undo_stack = session_.document().undo_stack();
    if (edits == edits_)
        undo_stack.setClean();
    else
        undo_stack.resetClean();
    exploring_ = {};
    rename(path, file_label(path));
    emit saved(path);
    if (then)
        then();
}

} // namespace ttp::studio
