#include "app/studio/charts/pareto_chart.hpp"
#include "app/studio/exercise/setting_dialog.hpp"
#include "tests/studio/problems/fixture.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

namespace ttp::test {

/// The rectangle's front is (0, 0), (120, 10), (200, 30), (210, 50) and (350, 60).
class BudgetProblemTest : public QObject {
    Q_OBJECT

    static Goal within(Time time) { return {.kind = ProblemKind::budget, .max_time = time}; }

private slots:
    void it_starts_from_the_time_on_show_and_takes_a_typed_one() {
        const Asker on;
        QVERIFY(on.solve());
        on.choose("Budget");
        QCOMPARE(on.document().goal(), within(210));
        type_in_field(on, "Time budget T", "205");
        QVERIFY(on.solve());
        TTP_HOLDS(status_text(on), "Profit 30 · time 200 of 205");
        TTP_HOLDS(status_text(on), "the most possible profit");
        type_in_field(on, "Time budget T", "-1");
        QCOMPARE(on.document().goal(), within(205));
    }

    void letting_go_of_the_line_solves_and_is_one_step() {
        const Asker on(rectangle_instance(), within(205));
        QVERIFY(on.solve());
        auto& plot = on.find<studio::ParetoPlot>();
        Mouse(plot).drag(plot.to_pixel({205, 15}), plot.to_pixel({150, 15}));
        QVERIFY(on.settle());
        QVERIFY(on.session().answers().current());
        QCOMPARE(on.solution().profit, 10);
        on.press("Ctrl+Z");
        QCOMPARE(on.document().goal(), within(205));
        QCOMPARE(disagreement(on), "");
    }

    void in_live_the_answer_follows_the_held_line() {
        const Asker on(rectangle_instance(), within(205), Method::refined);
        on.press("Ctrl+L");
        auto& plot = on.find<studio::ParetoPlot>();
        const QPointF later = plot.to_pixel({240, 15});
        Mouse(plot).pull(plot.to_pixel({205, 15}), later);
        QTRY_COMPARE(on.solution().profit, 50);
        Mouse(plot).release(later);
        QVERIFY(on.settle());
        QCOMPARE(on.solution().profit_bound, 50);
    }

    void the_line_asks_for_the_budget_from_another_problem() {
        const Asker on(rectangle_instance(), {ProblemKind::cttp, 50});
        QVERIFY(on.solve());
        click_within(on.find<studio::ParetoChart>(), "Budget");
        auto& plot = on.find<studio::ParetoPlot>();
        Mouse(plot).drag(plot.to_pixel({210, 15}), plot.to_pixel({150, 15}));
        QVERIFY(on.settle());
        QCOMPARE(on.document().goal().kind, ProblemKind::budget);
        QCOMPARE(on.solution().profit, 10);
    }

    void too_small_a_budget_says_the_least_time_and_offers_it() {
        const Asker on(crossed_rectangle(), within(20));
        QVERIFY(!on.solve());
        TTP_HOLDS(on.panel_text(), "the least time is 50");
        TTP_HOLDS(status_text(on), "the least time is 50");
        on.choose("Allow enough time");
        QTRY_VERIFY(on.session().answers().current() && on.settle());
        QCOMPARE(on.document().goal(), within(50));
        QCOMPARE(on.solution().tour, (Stops{0, 2}));
        QVERIFY(!on.panel_text().contains("Allow enough time"));
    }

    void a_least_time_is_given_in_few_digits() {
        Instance instance = crossed_rectangle();
        instance.locations[2].position = {40, 40};
        const Asker on(instance, within(20));
        QVERIFY(!on.solve());
        TTP_HOLDS(status_text(on), "the least time is about 56.569.");
    }

    void the_five_problems_fit_the_panel_in_large_type() {
        const Asker on;
        on.press("F5");
        const auto& panel = on.find<studio::ProblemPanel>();
        QTRY_COMPARE(panel.widget()->width(), panel.viewport()->width());
    }

    void a_thief_is_told_of_being_late() {
        const Asker on(rectangle_instance(), within(250));
        QVERIFY(on.solve());
        press_key(Qt::Key_T);
        on.mouse.click(on.at(1));
        on.mouse.click(on.at(0));
        TTP_HOLDS(on.drawing().scene.notice, "A richer tour fits the time.");
        on.mouse.click(on.at(2));
        TTP_HOLDS(on.drawing().scene.notice, "50 over the time budget");
        TTP_HOLDS(status_text(on), "over the time budget");
    }

    void the_bound_is_saved_and_lost_with_an_edit() {
        Random random(2);
        const Instance town = plain_instance(random, 30);
        const Asker on(town, within(0), Method::paper);
        on.choose("Front");
        on.choose("Budget");
        QVERIFY(on.solve());
        const std::optional<Profit> bound = on.solution().profit_bound;
        const Time time = on.solution().time;
        QVERIFY(bound > on.solution().profit);
        on.press("Ctrl+K");
        const QString status = status_text(on);
        on.save_and_reopen("budget");
        QCOMPARE(on.solution().profit_bound, bound);
        QCOMPARE(status_text(on), status);

        type_in_field(on, "Time budget T", QString::number(3 * time));
        QVERIFY(!status_text(on).contains("possible profit"));
    }

    void an_exercise_can_ask_for_it() {
        const Asker on(crossed_rectangle(), within(120));
        on.action("Set an Exercise").trigger();
        auto& dialog = on.find<studio::SettingDialog>();
        QVERIFY(on.settle());
        click_within(dialog, "Save for Students");
        answer_file_dialog(on, on.folder.filePath("task.ttp.json"));
        on.open(on.folder.filePath("task.ttp.json"));
        QCOMPARE(on.document().goal(), within(120));
        on.mouse.click(on.at(1));
        on.mouse.click(on.at(2));
        click_button(on, "Check");
        QVERIFY(on.settle());
        TTP_HOLDS(visible_text(on.window()), "Solved");
    }
};

TTP_TEST(BudgetProblemTest)

} // namespace ttp::test

#include "budget_test.moc"
