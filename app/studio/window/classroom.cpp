#include "app/studio/window/classroom.hpp"

#include "app/studio/canvas/canvas.hpp"
#include "app/studio/exercise/coach.hpp"
#include "app/studio/exercise/exercise_panel.hpp"
#include "app/studio/exercise/exercise_tools.hpp"
#include "app/studio/exercise/marks_dialog.hpp"
#include "app/studio/exercise/practice_dialog.hpp"
#include "app/studio/exercise/setting_dialog.hpp"
#include "app/studio/files/file_controller.hpp"
#include "app/studio/files/file_name.hpp"
#include "app/studio/panels/field.hpp"
#include "app/studio/panels/problem_panel.hpp"
#include "app/studio/session/background.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/window/banner.hpp"
#include "app/studio/window/workspace.hpp"
#include "solver/exercise/practice.hpp"
#include "solver/io/disk.hpp"

#include <QAction>
#include <QDockWidget>
#include <QLayout>
#include <QMainWindow>

namespace ttp::studio {

Classroom::Classroom(Session& session, FileController& files, Workspace& workspace)
    : QObject(&workspace), session_(session), files_(files), workspace_(workspace),
      coach_(new Coach(session, this)),
      problem_panel_(workspace.docks().problem->findChild<ProblemPanel*>()),
      panel_(new ExercisePanel(session, *coach_)),
      packing_tool_(new PackingTool(session, workspace.canvas(), *coach_)),
      prediction_tool_(new PredictionTool(session, workspace.canvas(), *coach_)),
      open_saved_(make_action(this, "Open It", "See the exercise as a student will")) {
    problem_panel_->parentWidget()->layout()->addWidget(panel_);
    panel_->hide();
    add_action("practice", "P&ractice…", "Try a new exercise that marks itself",
               &Classroom::ask_for_practice);
    QAction* set =
        add_action("set-exercise", "&Set an Exercise…",
                   "Turn this document into a file for students", &Classroom::set_exercise);
    add_action("mark", "&Mark Hand-ins…", "Judge a folder of students' files",
               &Classroom::mark_hand_ins);
    // Its dialog tells the best answer.
    const auto follow_model = [this, set] {
        set->setEnabled(session_.model() && !session_.document().exercise());
    };
    follow_model();
    connect(&session, &Session::model_changed, this, follow_model);
    connect(&session.document(), &Document::replaced, this, &Classroom::follow_document);
    connect(open_saved_, &QAction::triggered, this,
            [this] { emit session_.open_requested(saved_path_); });
    connect(panel_, &ExercisePanel::exploring_requested, this, &Classroom::explore);
    connect(panel_, &ExercisePanel::another_requested, this, [this] {
        const io::Exercise& terms = *session_.document().exercise();
        start_practice(terms.kind, {terms.practice->level, terms.practice->seed + 1});
    });
}

void Classroom::welcome_student() {
    coach_->withhold_answers();
    emit session_.command_requested("items");
    emit session_.command_requested("problem");
    emit session_.command_requested("thief");
    const exercise::Task* task = coach_->task();
    if (task && task->terms.kind == exercise::Kind::packing)
        workspace_.canvas().stand_in(packing_tool_);
    else if (task && task->terms.kind == exercise::Kind::prediction)
        workspace_.canvas().stand_in(prediction_tool_);
    if (task && task->terms.kind == exercise::Kind::prediction)
        for (QAction* tool : workspace_.actions().tools)
            tool->setEnabled(false);
    const Docks& docks = workspace_.docks();
    if (const int height = docks.window.height(); !docks.lesson->isHidden())
        docks.window.resizeDocks({docks.lesson, docks.problem}, {height / 3, 2 * height / 3},
                                 Qt::Vertical);
}

QAction* Classroom::add_action(const QString& name, const QString& text, const QString& tooltip,
                               void (Classroom::*run)()) {
    QAction* action = make_action(this, text, tooltip);
    action->setObjectName(name);
    connect(action, &QAction::triggered, this, [this, run] {
        commit_typing();
        (this->*run)();
    });
    actions_ << action;
    return action;
}

void Classroom::follow_document() {
    const bool is_exercise = session_.document().exercise().has_value();
    saved_.reset();
    workspace_.canvas().stand_in(nullptr);
    problem_panel_->setHidden(is_exercise);
    panel_->setVisible(is_exercise);
    workspace_.docks().problem->setWindowTitle(is_exercise ? "Exercise" : "Problem");
    for (QAction* tool : workspace_.actions().tools)
        tool->setEnabled(!is_exercise || tool->objectName() == "thief");
    for (const char* name : {"solve", "live"})
        workspace_.docks().window.findChild<QAction*>(name)->setEnabled(!is_exercise);
}

void Classroom::ask_for_practice() {
    auto* dialog = new PracticeDialog(&workspace_.docks().window);
    connect(dialog, &QDialog::accepted, this,
            [this, dialog] { start_practice(dialog->kind(), dialog->practice()); });
    dialog->open();
}

void Classroom::start_practice(io::ExerciseKind kind, io::Practice practice) {
    let_go_of_finished_practice();
    files_.start([kind, practice] { return exercise::practice_exercise(kind, practice); });
}

void Classroom::explore() {
    io::Document document = to_file(session_.document().snapshot());
    if (document.exercise->kind == exercise::Kind::prediction)
        document.options.method = Method::paper;
    document.exercise.reset();
    let_go_of_finished_practice();
    files_.start([document] { return document; });
}

void Classroom::let_go_of_finished_practice() {
    const std::optional<io::Exercise>& terms = session_.document().exercise();
    if (terms && terms->practice && files_.path().isEmpty() && coach_->is_over())
        session_.document().undo_stack().setClean();
}

void Classroom::set_exercise() {
    auto* dialog = new SettingDialog(session_, &workspace_.docks().window);
    connect(dialog, &QDialog::accepted, this,
            [this, dialog] { save_for_students(*dialog->exercise()); });
    dialog->open();
}

void Classroom::save_for_students(const io::Document& exercise) {
    const auto write = [this, exercise](const QString& path) {
        if (io::same_file(path_bytes(path), path_bytes(files_.path()))) {
            emit session_.message_posted("Nothing was saved: that is the open document. Give the "
                                         "students’ file another name.",
                                         Severity::problem);
            return save_for_students(exercise);
        }
        compute_in_background(
            this,
            [exercise, path] {
                return io::write_document(path_bytes(path), exercise, io::Format::json);
            },
            [this, exercise, path](const auto& /*losses*/) {
                saved_ = exercise;
                saved_path_ = path;
                workspace_.banner().hide();
                workspace_.banner().offer(
                    "Saved " + file_label(path) +
                        ". It holds no answer: hand it out, and mark against it.",
                    {open_saved_});
            },
            [this](const QString& cause) {
                emit session_.message_posted("Nothing was saved. " + cause, Severity::problem);
            });
    };
    ask_path_to_save(&workspace_.docks().window, "Save for Students",
                     {"TTP Studio document (*.ttp.json *.json)"},
                     stem_of(files_.title()) + "-exercise", write);
}

void Classroom::mark_hand_ins() {
    const Document& document = session_.document();
    if (document.exercise() &&
        (document.attempt() || document.exercise()->work != io::StudentWork())) {
        emit session_.message_posted(
            "Marking shows the best answer, so it waits while you work on an "
            "exercise. To mark, open the file that was handed out.",
            Severity::note);
        return;
    }
    MarksDialog::Source source{to_file(document.snapshot()), files_.title(), files_.path()};
    if (saved_)
        source = {*saved_, file_label(saved_path_), saved_path_};
    const bool knows_exercise = source.document.exercise.has_value();
    auto* dialog = new MarksDialog(std::move(source), &workspace_.docks().window);
    dialog->open();
    if (knows_exercise)
        dialog->ask_for_folder();
}

} // namespace ttp::studio
