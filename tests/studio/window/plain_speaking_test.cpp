#include "app/studio/charts/pareto_content.hpp"
#include "app/studio/charts/pareto_plot.hpp"
#include "app/studio/files/recovery.hpp"
#include "app/studio/runs/run_commands.hpp"
#include "app/studio/steps/narration.hpp"
#include "app/studio/theme/theme.hpp"
#include "app/studio/window/activity.hpp"
#include "app/studio/window/banner.hpp"
#include "app/studio/window/examples.hpp"
#include "app/studio/window/main_window.hpp"
#include "app/studio/window/summary.hpp"
#include "solver/solve.hpp"
#include "tests/studio/canvas/fixture.hpp"
#include "tests/studio/support/reading.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/suite.hpp"

#include <QSettings>
#include <QTabBar>
#include <QTableView>
#include <QTemporaryDir>

namespace ttp::test {

/// The window says what is so, and loses nothing in silence.
class PlainSpeakingTest : public QObject {
    Q_OBJECT

    static void alter_result(const Studio& studio, const std::function<void(Result&)>& alter) {
        studio::Answer answer = *studio.session().answers().latest();
        alter(answer.result);
        studio.session().answers().set_latest(
            std::make_shared<const studio::Answer>(std::move(answer)));
    }

    static Instance rectangle_to_visit_in_full() {
        Instance instance = rectangle_instance();
        instance.visit = Visit::all;
        return instance;
    }

private slots:
    void a_slow_answer_is_unsaved_work_until_it_is_saved() {
        const QTemporaryDir folder;
        const OnCanvas on;
        press_keys(on, "Ctrl+S");
        answer_file_dialog(on, folder.filePath("slow"));
        QVERIFY(on.solve());
        alter_result(on, [](Result& result) { result.seconds = 60; });
        on.action("New").trigger();
        answer_prompt(on, QMessageBox::Cancel);
        QVERIFY(on.session().answers().latest());
        on.action("New").trigger();
        answer_prompt(on, QMessageBox::Save);
        QTRY_VERIFY(on.instance().locations.empty());
        on.open(folder.filePath("slow.ttp.json"));
        QVERIFY(on.session().answers().latest());
        on.action("New").trigger();
        QTRY_VERIFY(on.instance().locations.empty());
    }

    void a_run_that_was_cut_short_says_so() {
        const OnCanvas on;
        QVERIFY(on.solve());
        QVERIFY(visible_text(on.find<studio::Activity>()).contains("Exact: 5 tours"));
        alter_result(on, [](Result& result) { result.stopped = true; });
        QVERIFY(visible_text(on.find<studio::Activity>()).contains("Exact (stopped): 5 tours"));
        QCOMPARE(on.find<studio::ParetoPlot>().content().keys.front().text, "Exact (stopped)");
    }

    void the_opening_example_is_proven_without_a_time_limit() {
        const Studio studio;
        studio.open(studio::first_example);
        QVERIFY(!studio.document().options().time_limit);
        QCOMPARE(studio.session().shown()->solution.guarantee, Guarantee::optimal);
    }

    void undo_brings_back_an_overlay() {
        const OnCanvas on;
        on.session().answers().add_overlay({.name = "known.f", .points = {{120, 10}}});
        on.document().set_start(1);
        QVERIFY(on.session().answers().overlays().empty());
        press_keys(on, "Ctrl+Z");
        QCOMPARE(on.session().answers().overlays().size(), 1);
        on.document().remove({1}, {});
        QVERIFY(on.session().answers().overlays().empty());
        press_keys(on, "Ctrl+Z");
        QCOMPARE(on.session().answers().overlays().size(), 1);
    }

    void a_kept_wtsp_run_keeps_its_capacity_after_an_edit() {
        const OnCanvas on(rectangle_instance(), {.kind = ProblemKind::wtsp});
        QVERIFY(on.solve());
        const studio::KeptRun kept{
            std::make_shared<const io::SavedRun>(io::SavedRun{
                .goal = on.document().goal(), .solutions = {on.session().shown()->solution}}),
            on.document().revision()};
        on.document().set_goal({});
        on.document().move_locations({2}, {{45, 30}});
        const studio::Shown judged = *studio::judge_run(on.session(), kept);
        QVERIFY(judged.label.endsWith("(kept before an edit)"));
        QCOMPARE(judged.fault, "");
        QCOMPARE(judged.solution.weight, 8);
    }

    void the_guess_under_visit_all_leaves_out_part_of_the_round() {
        const auto instance = std::make_shared<const Instance>(rectangle_to_visit_in_full());
        const Result result = solve({instance, {.kind = ProblemKind::cttp, .target_profit = 60}},
                                    {.method = Method::paper, .threads = 1, .keep_trace = true});
        QVERIFY(studio::narrate(*instance, *result.trace, 0).contains("a third of the empty"));
    }

    void the_status_line_explains_a_surprising_answer() {
        const OnCanvas on(rectangle_instance(), {.kind = ProblemKind::cttp, .target_profit = 61},
                          Method::paper);
        QVERIFY(!on.solve());
        QVERIFY2(status_text(on).contains("60"), qPrintable(status_text(on)));
        on.document().set_goal({.kind = ProblemKind::cttp, .target_profit = 60});
        QVERIFY(on.solve());
        alter_result(on, [](Result& result) {
            result.solutions = {evaluate(*result.model, {0, 1, 0}, {0})};
        });
        QVERIFY(studio::summarise(on.session()).advice.contains("Refined"));
        on.document().set_goal({.kind = ProblemKind::classic});
        type_in_field(on, "Rent", "100");
        QVERIFY(on.solve());
        QVERIFY(studio::summarise(on.session()).advice.contains("rent is too high"));
    }

    void above_a_proven_front_nothing_is_ever_in_reach() {
        const OnCanvas on;
        QVERIFY(on.solve());
        auto& plot = on.find<studio::ParetoPlot>();
        const QPointF end = plot.content().series.front().points.back();
        QVERIFY(end.x() > plot.range().right());
        QCOMPARE(end.y(), 61);
    }

    void the_thief_starts_at_zero_and_gives_the_answer_back() {
        const OnCanvas on;
        QVERIFY(on.solve());
        const QString solved = status_text(on);
        press_key(Qt::Key_T);
        QVERIFY(status_text(on).startsWith("Your tour: profit 0 · time 0"));
        QTest::mouseClick(on.window().findChild<QWidget*>("select_button"), Qt::LeftButton);
        QCOMPARE(status_text(on), solved);
    }

    void a_tour_in_progress_is_not_called_invalid() {
        const OnCanvas on(rectangle_to_visit_in_full());
        press_key(Qt::Key_T);
        on.mouse.click(on.at(1));
        QCOMPARE(status_text(on), "Your tour so far: profit 10 · 2 locations still to visit");
        QCOMPARE(studio::summarise(on.session()).mood, studio::Summary::Mood::plain);
    }

    void in_wtsp_a_tour_counts_once_it_has_every_item() {
        const OnCanvas on(rectangle_instance(), {.kind = ProblemKind::wtsp});
        press_key(Qt::Key_T);
        on.mouse.click(on.at(1));
        QCOMPARE(status_text(on), "Your tour so far: profit 10 · 2 items still to collect");
        QVERIFY(!own_point(on.session()));
        on.mouse.click(on.at(2));
        on.mouse.click(on.at(3));
        QVERIFY(own_point(on.session()));
    }

    void only_the_first_start_offers_a_lesson() {
        QSettings().clear();
        QDir(studio::Recovery::folder()).removeRecursively();
        for (const bool is_first : {true, false}) {
            const std::unique_ptr<studio::MainWindow> window(studio::MainWindow::start({}).front());
            QTRY_VERIFY_WITH_TIMEOUT(!window->is_busy(), 60'000);
            const auto& banner = *window->findChild<studio::Banner*>();
            QCOMPARE(banner.text().startsWith("New here?"), is_first);
            if (!is_first)
                continue;
            click_within(banner, "Suggestion");
            QTRY_COMPARE(window->session().document().instance().name, "Meet the thief");
        }
    }

    void a_kept_run_shows_its_net_and_is_let_go_for_a_new_answer() {
        const Studio studio;
        studio.open(":/lessons/4-best-knapsack.ttp.json");
        auto& runs = studio.find<QTableView>("Runs");
        click_cell(runs, 0, 0);
        QVERIFY2(status_text(studio).contains("after rent 0.5"), qPrintable(status_text(studio)));
        QVERIFY(studio.solve());
        QVERIFY(!runs.selectionModel()->hasSelection());
    }

    void the_banner_has_its_own_space() {
        const OnCanvas on;
        emit on.session().message_posted("Take note.", studio::Severity::note);
        const auto& banner = on.find<studio::Banner>();
        QTRY_VERIFY(banner.isVisible() && banner.y() > on.canvas.geometry().bottom());
    }

    void earlier_points_outlast_a_visit_to_wtsp() {
        const OnCanvas on;
        QVERIFY(on.solve());
        on.document().set_goal({.kind = ProblemKind::wtsp});
        QVERIFY(on.solve());
        QCOMPARE(studio::KnownPoints(on.session()).all().size(), 1);
        on.document().set_goal({.kind = ProblemKind::cttp, .target_profit = 30});
        QVERIFY(on.solve());
        QCOMPARE(studio::KnownPoints(on.session()).all().size(), 5);
    }

    void a_field_lets_the_export_shortcut_through() {
        const OnCanvas on;
        type_in_field(on, "Capacity wmax", "7");
        press_keys(on, "Ctrl+E");
        QVERIFY(QApplication::activeModalWidget());
        QApplication::activeModalWidget()->close();
    }

    void the_tabs_grow_for_a_presentation() {
        const Studio studio;
        const auto& tabs = studio.find<QTabBar>("Details");
        const int usual = tabs.fontMetrics().height();
        studio::theme().apply(false, true);
        const int presented = tabs.fontMetrics().height();
        studio::theme().apply(false, false);
        QVERIFY(presented > usual);
        QCOMPARE(tabs.fontMetrics().height(), usual);
    }
};

TTP_TEST(PlainSpeakingTest)

} // namespace ttp::test

#include "plain_speaking_test.moc"
