#include "app/studio/canvas/canvas.hpp"
#include "app/studio/exercise/beside_best.hpp"
#include "app/studio/exercise/coach.hpp"
#include "app/studio/exercise/exercise_panel.hpp"
#include "app/studio/exercise/marks_dialog.hpp"
#include "app/studio/exercise/setting_dialog.hpp"
#include "app/studio/session/solve_controller.hpp"
#include "solver/io/disk.hpp"
#include "solver/io/files.hpp"
#include "tests/solver/exercise/homework.hpp"
#include "tests/studio/support/mouse.hpp"
#include "tests/studio/support/one_truth.hpp"
#include "tests/studio/support/reading.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/suite.hpp"

#include <QCheckBox>
#include <QDir>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTableView>
#include <QTemporaryDir>

namespace ttp::test {

class ExerciseTest : public QObject {
    Q_OBJECT

    using Kind = exercise::Kind;

    QString saved(const QString& name, const io::Document& document) const {
        io::write_document(folder_.filePath(name).toStdString(), document, io::Format::json);
        return folder_.filePath(name);
    }

    io::Document reread(const QString& name) const {
        return io::read_document(folder_.filePath(name).toStdString()).document;
    }

    static void click_places(const Studio& studio, const std::vector<LocationId>& places) {
        auto& canvas = studio.find<studio::Canvas>();
        for (const LocationId place : places)
            Mouse(canvas).click(canvas.frame().pixel(place));
    }

    /// Presses a button of the panel, and reads the panel.
    static QString after(const Studio& studio, const QString& button) {
        click_within(studio.find<studio::ExercisePanel>(), button);
        studio.settle();
        return visible_text(studio.find<studio::ExercisePanel>());
    }

    static const studio::Coach& coach_of(const Studio& studio) {
        return *studio.window().findChild<studio::Coach*>();
    }

    QTemporaryDir folder_;
    const Solution best_{{0, 2, 1, 0}, {0, 1}};
    const Solution backwards_{{0, 1, 2, 0}, {0, 1}};

private slots:
    void a_lecturer_sets_one_that_holds_no_answer() {
        io::Document lesson = homework();
        lesson.exercise.reset();
        lesson.notes = "The answer is Far, then Near.";
        const Studio studio;
        studio.open(saved("lesson.ttp.json", lesson));
        QVERIFY(studio.solve());
        studio.action("Set an Exercise").trigger();
        auto& dialog = studio.find<studio::SettingDialog>();
        choose_entry(studio, "Task", "Pack for a given tour");
        QTest::keyClicks(&studio.find<QLineEdit>("Profit to reach"), "0");
        studio.settle();
        TTP_SAYS(visible_text(dialog).toStdString(), "reaches a profit of 100");
        QVERIFY(!studio.find<QPushButton>("Save for Students").isEnabled());
        QTest::keyClick(&studio.find<QLineEdit>("Profit to reach"), Qt::Key_Backspace);
        QTest::keyClick(&studio.find<QCheckBox>("Hints on request"), Qt::Key_Space);
        studio.settle();
        click_within(dialog, "Save for Students");
        answer_file_dialog(studio, folder_.filePath("set"));

        const io::Document set = reread("set.ttp.json");
        QVERIFY(set.runs.empty() && set.notes.empty() && !set.attempt && set.goal == lesson.goal);
        QVERIFY(set.exercise->kind == Kind::packing && !set.exercise->offers_hints);
        QCOMPARE(set.exercise->tour.size(), 5U);
        QVERIFY(!studio.document().exercise() && !studio.document().is_modified());
    }

    void a_student_checks_improves_and_hands_in() {
        const Studio studio;
        studio.open(saved("tour.ttp.json", homework()));
        click_places(studio, {1, 2});
        TTP_SAYS(after(studio, "Check").toStdString(), "other way round");
        TTP_SAYS(after(studio, "Hint").toStdString(), "Hint 1: A full bag");
        press_keys(studio, "Ctrl+Z");
        press_keys(studio, "Ctrl+Z");
        QVERIFY(!coach_of(studio).verdict() && studio.window().isWindowModified());
        click_places(studio, {2, 1});
        TTP_SAYS(after(studio, "Check").toStdString(), "Solved");
        QCOMPARE(disagreement(studio), "");
        type_in_field(studio, "Your name", "<b>T");
        after(studio, "Save the Hand-in");
        answer_file_dialog(studio, folder_.filePath("mine"));

        io::Document expected = homework({.work = {.name = "<b>T", .hints = 1}});
        expected.attempt = best_;
        QCOMPARE(io::read_file(folder_.filePath("mine.ttp.json").toStdString()).c_str(),
                 io::format_document(expected, io::Format::json).text.c_str());
    }

    void nothing_tells_the_answer_or_changes_the_problem() {
        io::Document leaky = homework();
        leaky.runs = {{"", leaky.goal, Method::refined, 0, {best_}, true}};
        const Studio studio;
        studio.window().findChild<studio::SolveController*>()->set_live(true);
        studio.open(saved("leaky.ttp.json", leaky));
        click_places(studio, {1, 2});
        press_keys(studio, "Ctrl+Return");
        emit studio.session().solve_requested();
        emit studio.session().overlay_requested(Method::exact);
        for (const studio::Topic& topic : studio.session().slides().topics()) {
            emit studio.session().command_requested(topic.name);
            QVERIFY(studio.settle());
            QVERIFY(!topic.slow || !studio.session().slides().sequence());
            QCOMPARE(studio.session().shown()->solution.tour, backwards_.tour);
        }
        const studio::Answers& answers = studio.session().answers();
        QVERIFY(!answers.latest() && answers.found().empty() && answers.overlays().empty());
        QVERIFY(!studio.action("Set an Exercise").isEnabled());
        studio.action("Mark Hand-ins").trigger();
        QVERIFY(!studio.window().findChild<studio::MarksDialog*>());

        type_in_cell(studio.find<QTableView>("Items"), 0, 1, "1");
        QVERIFY(studio.document().instance() == homework().instance);
        TTP_SAYS(banner_text(studio).toStdString(), "is fixed");

        press_keys(studio, "Ctrl+S");
        studio.settle();
        studio.open(":/examples/figure-1.ttp.json");
        QVERIFY(studio.solve());
        QVERIFY(!studio.window().findChild<studio::ExercisePanel*>()->isVisible());
    }

    void giving_up_shows_the_best_and_is_final() {
        const Studio studio;
        studio.open(saved("tour.ttp.json", homework()));
        click_places(studio, {1, 2});
        after(studio, "Give Up");
        answer_prompt(studio, QMessageBox::Cancel);
        QVERIFY(!coach_of(studio).work().gave_up);
        after(studio, "Give Up");
        answer_prompt(studio, QMessageBox::Yes);
        auto& maps = studio.find<studio::BesideBest>();
        QVERIFY(visible_text(maps).contains("Time 24") && visible_text(maps).contains("Time 12"));
        click_within(*maps.window(), "Close");
        QVERIFY(!studio.document().undo_stack().canUndo() && studio.window().isWindowModified());
        click_places(studio, {1});
        QVERIFY(studio.document().attempt() == backwards_ && coach_of(studio).work().gave_up);
    }

    void a_packing_keeps_the_given_tour() {
        const std::vector<LocationId> round{0, 3, 2, 1, 0};
        const Studio studio;
        studio.open(saved("pack.ttp.json", homework({.kind = Kind::packing, .tour = round})));
        QCOMPARE(studio.session().shown()->solution.tour, round);
        QVERIFY(!studio.window().isWindowModified());
        click_places(studio, {3});
        TTP_SAYS(after(studio, "Check").toStdString(), "Other items");
        click_places(studio, {1, 2});
        TTP_SAYS(studio.find<studio::Canvas>().frame().drawing->scene.notice.toStdString(),
                 "Too heavy");
        click_places(studio, {3, 2});
        TTP_SAYS(after(studio, "Check").toStdString(), "Solved");
        QVERIFY((studio.document().attempt() == Solution{round, {0, 1}}));
        press_keys(studio, "Ctrl+Z");
        QCOMPARE(studio.session().shown()->solution.items, std::vector{0});
        QCOMPARE(disagreement(studio), "");
    }

    void practice_predictions_are_answered_on_the_map() {
        const Studio studio;
        studio.action("Practice").trigger();
        choose_entry(studio, "Task", "Predict the algorithm’s steps");
        choose_entry(studio, "Level", "Hard");
        studio.find<QSpinBox>("Number").setValue(7);
        click_button(studio, "Begin");
        QVERIFY(studio.settle());
        const studio::Coach& coach = coach_of(studio);
        const io::Practice first = *studio.document().exercise()->practice;
        const std::size_t asked = coach.key()->questions.size();
        QString text;
        while (const exercise::Question* question = coach.question()) {
            const bool errs = coach.question_index() == 0;
            if (question->ask == exercise::Ask::fate) {
                text = after(studio, question->answer.kept != errs ? "Kept" : "Dropped");
            } else {
                for (const ItemId item : errs ? std::vector<ItemId>() : question->answer.items)
                    click_places(studio, {studio.document().instance().items[item].location});
                text = after(studio, "Answer");
            }
            QVERIFY2(text.contains(errs ? "Not quite" : "Right"), qPrintable(text));
            text = after(studio, "Next");
        }
        QVERIFY(text.contains(QString("You got %1 of %2").arg(asked - 1).arg(asked)));
        after(studio, "Another One");
        QVERIFY(
            (studio.document().exercise()->practice == io::Practice{first.level, first.seed + 1}));
        QCOMPARE(coach.question_index(), 0U);
    }

    void a_double_click_answers_once_and_an_exam_tells_nothing() {
        const Studio studio;
        studio.open(
            saved("exam.ttp.json", homework({.kind = Kind::prediction, .shows_verdict = false})));
        const studio::Coach& coach = coach_of(studio);
        QVERIFY(coach.key()->questions.size() > 1);
        const auto button = [&coach] {
            return coach.question()->ask == exercise::Ask::fate ? "Kept" : "Answer";
        };
        Mouse(studio.find<QPushButton>(button())).double_click({5, 5});
        QCOMPARE(coach.work().predictions.size(), 1U);
        QString text;
        while (coach.question())
            text += after(studio, button());
        QVERIFY(text.contains("Ready to hand in") && !text.contains("right", Qt::CaseInsensitive));
    }

    void a_faulty_exercise_says_so() {
        const Studio studio;
        studio.open(saved("faulty.ttp.json", homework({.kind = Kind::packing})));
        click_places(studio, {1});
        TTP_SAYS(after(studio, "Check").toStdString(), "gives no tour");
    }

    void a_folder_is_marked_looked_at_and_saved() {
        QVERIFY(QDir(folder_.path()).mkdir("class"));
        io::Document work = homework({.work = {.name = "<i>A"}});
        work.attempt = best_;
        saved("class/a.ttp.json", work);
        work.attempt = backwards_;
        saved("class/b.ttp.json", work);
        put_file(folder_.filePath("class/c.txt"), "my dog ate it");
        const Studio studio;
        studio.open(saved("class/set.ttp.json", homework()));
        studio.action("Mark Hand-ins").trigger();
        answer_file_dialog(studio, folder_.filePath("class"));

        auto& table = studio.find<QTableView>("Marks");
        QCOMPARE(table.model()->rowCount(), 3);
        QCOMPARE(cell_text(table, 0, 0) + cell_text(table, 0, 1), "a.ttp.json<i>A");
        QCOMPARE(cell_text(table, 1, 2) + cell_text(table, 1, 3), "not solved2.0000");
        click_cell(table, 1, 0);
        TTP_SAYS(visible_text(studio.find<studio::BesideBest>()).toStdString(), "Time 24");
        click_cell(table, 2, 0);
        TTP_SAYS(visible_text(studio.find<studio::BesideBest>()).toStdString(), "cannot be read");
        click_button(studio, "Save as CSV");
        answer_file_dialog(studio, folder_.filePath("marks"));
        TTP_SAYS(io::read_file(folder_.filePath("marks.csv").toStdString()),
                 "\nb.ttp.json,true,true,2,");
    }
};

TTP_TEST(ExerciseTest)

} // namespace ttp::test

#include "exercise_test.moc"
