#include "app/studio/charts/known_points.hpp"
#include "app/studio/charts/plot.hpp"
#include "app/studio/files/file_controller.hpp"
#include "app/studio/lesson/note_links.hpp"
#include "app/studio/runs/run_table.hpp"
#include "app/studio/steps/steps_panel.hpp"
#include "app/studio/theme/text.hpp"
#include "app/studio/window/summary.hpp"
#include "tests/studio/canvas/fixture.hpp"
#include "tests/studio/support/one_truth.hpp"
#include "tests/studio/support/reading.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/suite.hpp"

#include <QTableView>
#include <QTemporaryDir>

namespace ttp::test {

/// Tasks that cross features, after which the views could describe different solutions.
class OneTruthTest : public QObject {
    Q_OBJECT

    static QStringList chart_keys(const Studio& studio) {
        QStringList keys;
        for (const auto& key : studio.find<studio::Plot>("Pareto chart").content().keys)
            keys << key.text;
        return keys;
    }

private slots:
    void a_kept_run_does_not_borrow_the_steps_of_another_answer() {
        const OnCanvas on(rectangle_instance(), {.kind = ProblemKind::wtsp});
        click_button(on, "Paper");
        QVERIFY(on.solve());
        press_keys(on, "Ctrl+K");
        click_button(on, "CTTP");
        QVERIFY(on.solve());
        click_cell(on.find<QTableView>("Runs"), 0, 0);
        auto& steps = on.find<studio::StepsPanel>();
        QVERIFY(!on.drawing().scene.illustration);
        QVERIFY(status_text(on).startsWith("Paper tour: "));
        QCOMPARE(disagreement(on), "");

        click_within(steps, "Show the paper’s tour");
        QVERIFY(on.drawing().scene.illustration);
        QVERIFY(status_text(on).startsWith("Profit "));
        QCOMPARE(disagreement(on), "");
    }

    void a_slide_keeps_its_place_through_a_drag() {
        const OnCanvas on(rectangle_instance(), {.kind = ProblemKind::wtsp});
        click_button(on, "Paper");
        QVERIFY(on.solve());
        press_keys(on, "F8");
        press_keys(on, "F8");
        on.document().move_locations({2}, {{31, 41}});
        QVERIFY(!on.session().slides().slide());
        QVERIFY(on.solve());
        QCOMPARE(on.session().slides().position(), 2);
        click_button(on, "CTTP");
        QVERIFY(on.solve());
        QCOMPARE(on.session().slides().position(), 0);
    }

    void a_run_is_judged_alike_in_the_table_and_on_the_map() {
        const OnCanvas on(rectangle_instance(), {.kind = ProblemKind::wtsp});
        QVERIFY(on.solve());
        press_keys(on, "Ctrl+K");
        click_button(on, "Front");
        type_in_field(on, "Capacity wmax", "3");
        auto& runs = on.find<QTableView>("Runs");
        click_cell(runs, 0, 0);
        QVERIFY(cell_text(runs, 0, studio::RunTable::quality).contains("timed again"));
        QCOMPARE(on.drawing().scene.notice, "");
        QCOMPARE(cell_text(runs, 0, studio::RunTable::time),
                 studio::format_number(on.session().shown()->solution.time));
        QCOMPARE(disagreement(on), "");
    }

    void a_new_front_replaces_the_old_one_under_a_guide() {
        const OnCanvas on;
        QVERIFY(on.solve());
        on.action("Rent").trigger();
        emit on.session().overlay_requested(Method::paper);
        QVERIFY(on.settle());
        click_button(on, "Paper");
        QVERIFY(on.solve());
        QCOMPARE(on.session().shown()->origin, studio::Origin::answer);
        QCOMPARE(on.session().shown()->answer->options.method, Method::paper);
        QCOMPARE(chart_keys(on).filter("Paper"), QStringList{"Paper"});
    }

    void a_tour_with_a_larger_bag_does_not_stretch_the_front() {
        const OnCanvas on(rectangle_instance(), {.kind = ProblemKind::wtsp});
        QVERIFY(on.solve());
        const Time heavy = on.session().shown()->solution.time;
        press_keys(on, "Ctrl+K");
        click_button(on, "Front");
        type_in_field(on, "Capacity wmax", "1");
        emit on.session().overlay_requested(Method::exact);
        QVERIFY(on.settle());
        auto& plot = on.find<studio::Plot>("Pareto chart");
        QVERIFY(plot.range().right() < heavy / 2);
        QVERIFY(on.solve());
        click_cell(on.find<QTableView>("Runs"), 0, 0);
        QVERIFY(plot.range().right() < heavy / 2);
        QVERIFY(chart_keys(on).contains("the tour on show has a larger bag"));
    }

    void a_run_cut_short_says_so_after_undo() {
        const OnCanvas on;
        QVERIFY(on.solve());
        studio::Answer so_far = *on.session().answers().latest();
        so_far.finished = false;
        on.session().answers().set_latest(std::make_shared<const studio::Answer>(so_far));
        on.mouse.drag(on.at(2), on.at(Point{30, 20}));
        press_keys(on, "Ctrl+Z");
        QVERIFY2(status_text(on).endsWith("cut short, so nothing is proven"),
                 qPrintable(status_text(on)));
        QCOMPARE(chart_keys(on).value(0), "Exact (cut short)");
        press_keys(on, "Ctrl+K");
        QCOMPARE(on.document().runs().front().run->name, "Exact tour (cut short)");
    }

    void ones_own_tour_is_work_and_is_saved() {
        const QTemporaryDir folder;
        const OnCanvas on;
        QVERIFY(on.solve());
        press_key(Qt::Key_T);
        on.mouse.click(on.at(1));
        on.mouse.click(on.at(2));
        QVERIFY(on.window().isWindowModified());
        press_keys(on, "Ctrl+S");
        answer_file_dialog(on, folder.filePath("mine.ttp.json"));
        QVERIFY(on.settle() && !on.window().isWindowModified());

        on.open(":/examples/old-town.ttp.json");
        on.open(folder.filePath("mine.ttp.json"));
        QVERIFY(status_text(on).startsWith("Your tour: profit 40 · time 300"));
        QVERIFY(on.session().answers().current());
        on.action("Be the Thief").trigger();
        QTest::keyClick(&on.canvas, Qt::Key_Backspace);
        QCOMPARE(on.document().attempt()->tour, (std::vector{0, 1, 0}));
    }

    void a_recovery_does_not_taint_the_next_document() {
        const Studio studio;
        studio.document().undo_stack().resetClean();
        studio.document().replace({rectangle_instance()});
        QVERIFY(!studio.document().is_modified());
    }

    void following_a_lesson_is_not_work_but_rewriting_it_is() {
        const Studio studio;
        studio.open(":/lessons/8-guarantees.ttp.json");
        studio::follow_link(studio.session(), "do:keep");
        studio.document().move_locations({1}, {{3, 4}});
        QVERIFY(!studio.window().isWindowModified());
        press_keys(studio, "Alt+Left");
        QVERIFY(!QApplication::activeModalWidget() && studio.settle());
        studio.document().add({{{9, 9}}}, {});
        QVERIFY(studio.window().isWindowModified());
    }

    void lesson_one_judges_against_what_it_asks_for() {
        const Studio studio;
        studio.open(":/lessons/1-meet-the-thief.ttp.json");
        const QString notes = QString::fromStdString(studio.document().notes());
        studio::follow_link(studio.session(),
                            notes.section("[Be the thief](", 1).section(')', 0, 0));
        QVERIFY(studio.settle());
        QCOMPARE(studio.session().shown()->origin, studio::Origin::own);
        QVERIFY2(status_text(studio).contains("profit 0 of 120"), qPrintable(status_text(studio)));
    }

    void a_weak_guarantee_is_not_shown_as_a_success() {
        const OnCanvas on(rectangle_instance(), {.kind = ProblemKind::wtsp});
        QVERIFY(on.solve());
        studio::Answer answer = *on.session().answers().latest();
        Solution& tour = answer.result.solutions.front();
        tour.guarantee = Guarantee::certified;
        using Mood = studio::Summary::Mood;
        for (const auto& [ratio, mood] :
             {std::pair(1.1, Mood::proven), std::pair(3.0, Mood::weakly_proven)}) {
            tour.lower_bound = tour.time / ratio;
            on.session().answers().set_latest(std::make_shared<const studio::Answer>(answer));
            QCOMPARE(studio::summarise(on.session()).mood, mood);
        }
    }
};

TTP_TEST(OneTruthTest)

} // namespace ttp::test

#include "one_truth_test.moc"
