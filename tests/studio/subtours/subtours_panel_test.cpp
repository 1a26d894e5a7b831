#include "app/studio/canvas/canvas.hpp"
#include "app/studio/subtours/subtours_panel.hpp"

#include "app/studio/subtours/subtour_table.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/paper/trace.hpp"
#include "tests/studio/support/reading.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QAbstractItemModelTester>
#include <QListView>
#include <QTableView>

namespace ttp::test {

using studio::SubtoursPanel;
using studio::SubtourTable;

class SubtoursPanelTest : public QObject {
    Q_OBJECT

    static Instance town() {
        Random random(3);
        return plain_instance(random, 10);
    }

private slots:
    void one_click_runs_the_papers_method() {
        const Studio studio(town(), {.kind = ProblemKind::wtsp}, Method::exact);
        QVERIFY(studio.solve());
        auto& panel = studio.find<SubtoursPanel>();
        QVERIFY(visible_text(panel).contains("comes from the Exact method"));
        click_within(panel, "Run the paper’s method");
        QVERIFY(studio.settle());
        QCOMPARE(studio.document().options().method, Method::paper);
        QVERIFY(studio.find<QTableView>("Subtours").isVisible());

        press_keys(studio, "Ctrl+R");
        QVERIFY(visible_text(panel).contains("not the paper’s"));
        click_within(panel, "Show the paper’s tour");
        QVERIFY(studio.session().shown()->index);

        studio.document().move_locations({1}, {{1, 2}});
        QVERIFY(visible_text(panel).contains("before your last change"));
    }

    void rows_hold_the_solvers_subtours() {
        const Studio studio(town(), {.kind = ProblemKind::wtsp}, Method::paper);
        auto& table = studio.find<QTableView>("Subtours");
        const QAbstractItemModelTester tester(table.model());
        QVERIFY(studio.solve());
        const auto& loops = studio.session().shown()->solution.subtours;
        QVERIFY(loops.size() > 1);
        QCOMPARE(table.model()->rowCount(), std::ssize(loops));
        for (int row = 0; row < loops.size(); ++row) {
            QCOMPARE(cell_text(table, row, SubtourTable::length),
                     studio::format_number(loops[row].length) + " of " +
                         studio::format_number(*loops[row].length_budget));
            QCOMPARE(cell_text(table, row, SubtourTable::profit),
                     studio::format_count(loops[row].profit));
            QCOMPARE(cell_text(table, row, SubtourTable::status), "Kept");
        }
    }

    void a_dropped_loop_is_marked_and_its_time_is_not_counted() {
        const Studio studio(town(), {.kind = ProblemKind::wtsp}, Method::paper);
        QVERIFY(studio.solve());
        studio::Answer answer = *studio.session().answers().latest();
        Solution& tour = answer.result.solutions.front();
        tour.subtours.resize(2);
        tour.subtours[0].time = tour.time + 7;
        tour.subtours[1].kept = false;
        studio.session().answers().set_latest(
            std::make_shared<const studio::Answer>(std::move(answer)));
        QCOMPARE(cell_text(studio.find<QTableView>("Subtours"), 1, SubtourTable::status),
                 "Dropped");
        QVERIFY(visible_text(studio.find<SubtoursPanel>()).contains("the loops save 7."));
    }

    void selecting_a_row_lights_its_loop() {
        const Studio studio(town(), {.kind = ProblemKind::wtsp}, Method::paper);
        QVERIFY(studio.solve());
        auto& table = studio.find<QTableView>("Subtours");
        click_cell(table, 0, 0);
        QCOMPARE(studio.session().marks().lit_part(), 0);
        QTest::keyClick(&table, Qt::Key_Down);
        QCOMPARE(studio.session().marks().lit_part(), 1);
        QTest::keyClick(&table, Qt::Key_Escape);
        QVERIFY(!studio.session().marks().lit_part());
        studio.session().marks().light_part(1);
        QVERIFY(table.selectionModel()->isRowSelected(1));

        click_within(studio.find<SubtoursPanel>(), "Show the Whole Tour");
        click_within(studio.find<SubtoursPanel>(), "Draw as separate loops");
        QVERIFY(studio.session().marks().parts_view().loops);
    }

    void any_tour_is_cut_at_the_thresholds() {
        const Studio studio(town(), {.kind = ProblemKind::wtsp}, Method::exact);
        QVERIFY(studio.solve());
        QVERIFY(!studio.session().marks().parts());
        auto& table = studio.find<QTableView>("Subtours");
        const studio::Shown& shown = *studio.session().shown();
        const studio::Parts& parts = *studio.session().marks().parts();
        QVERIFY(parts.list.size() > 1 && table.model()->rowCount() == parts.list.size());
        Time time = 0;
        for (const Subtour& segment : parts.list)
            time += segment.time;
        QCOMPARE(time, shown.solution.time);
        for (std::size_t leg = 0; leg < shown.legs.size(); ++leg) {
            const Subtour& segment = parts.list[parts.of_leg[leg]];
            QVERIFY(shown.legs[leg].load >= segment.interval_from &&
                    shown.legs[leg].load <= segment.interval_to);
        }
    }

    void a_subtour_is_listed_zoomed_to_and_shown_alone() {
        const Studio studio(town(), {.kind = ProblemKind::wtsp}, Method::paper);
        QVERIFY(studio.solve());
        auto& panel = studio.find<SubtoursPanel>();
        auto& canvas = studio.find<studio::Canvas>();
        const std::vector<Subtour>& loops = studio.session().shown()->solution.subtours;
        click_cell(studio.find<QTableView>("Subtours"), static_cast<int>(loops.size()) - 1, 0);
        QCOMPARE(studio.find<QListView>("Stops").model()->rowCount({}), loops.back().stops.size());
        click_within(panel, "Show it alone");
        QCOMPARE(canvas.frame().drawing->strokes.size(), loops.back().stops.size() + 1);
        const double whole = canvas.frame().viewport.scale();
        click_within(panel, "Zoom to It");
        QVERIFY(canvas.frame().viewport.scale() > whole);
        for (const LocationId stop : loops.back().stops)
            QVERIFY(canvas.frame().area.contains(canvas.frame().pixel(stop)));
    }

    void a_single_item_is_explained_and_the_richest_guess_is_one_click_away() {
        const Studio studio(on_a_line({{1, 1, 30}, {8, 1, 30}, {9, 2, 30}, {20, 4, 30}}, "1 + W"),
                            {.kind = ProblemKind::cttp, .target_profit = 120}, Method::paper);
        QVERIFY(studio.solve());
        QCOMPARE(studio.session().shown()->solution.items.size(), 1);
        QVERIFY(banner_text(studio).startsWith("One item is no fault."));
        click_button(studio, "Suggestion");
        QVERIFY(studio.settle());
        const studio::Shown& shown = *studio.session().shown();
        QCOMPARE(shown.solution.profit,
                 std::ranges::max(shown.trace->guesses, {}, &paper::Guess::profit).profit);
        QVERIFY(shown.solution.subtours.size() > 1 && !shown.solution.lower_bound);
    }

    void both_candidates_can_be_shown() {
        const Studio studio;
        studio.open(":/lessons/6-two-tours.ttp.json");
        auto& panel = studio.find<SubtoursPanel>();
        const auto both = *studio.session().shown()->trace->candidates;
        QVERIFY(visible_text(panel).contains("The first tour wins: it brings more profit"));

        click_within(panel, "Second tour");
        const Solution loser = studio.session().shown()->solution;
        QCOMPARE(loser.subtours, both.single_items.subtours);
        QCOMPARE(loser.guarantee, Guarantee::none);
        QVERIFY(!loser.lower_bound);

        click_within(panel, "First tour");
        QCOMPARE(studio.session().shown()->solution.subtours, both.intervals.subtours);
        QCOMPARE(studio.session().shown()->solution.guarantee, Guarantee::theorem);
    }

    void a_point_of_the_front_brings_its_own_candidates() {
        const Studio studio(town(), {.kind = ProblemKind::pareto}, Method::paper);
        auto& panel = studio.find<SubtoursPanel>();
        QVERIFY(studio.solve());
        studio.session().showcase().show_point(1);
        if (!studio::tracing_is_quick(*studio.session().shown()))
            click_within(panel, "Compare its two tours");
        QTRY_VERIFY(visible_text(panel).contains("Second tour: profit"));
        const paper::Trace& trace = *studio.session().shown()->trace;
        QCOMPARE(trace.traced, trace.guess_of_solution[1]);
    }

    void an_answer_that_lost_its_guess_says_why_it_counts() {
        const Studio studio;
        studio.open(":/examples/old-town.ttp.json");
        studio.document().set_goal({.kind = ProblemKind::budget, .max_time = 350});
        click_button(studio, "Paper");
        auto& panel = studio.find<SubtoursPanel>();
        QVERIFY(studio.solve());
        if (!studio.session().shown()->trace &&
            !studio::tracing_is_quick(*studio.session().shown()))
            click_within(panel, "Compare its two tours");
        QTRY_VERIFY(visible_text(panel).contains("But it is over the time budget."));
    }

    void names_stay_text() {
        Instance instance = on_a_line({{1, 1, 1}}, "1 + W");
        instance.locations[1].name = "<b>Vault</b>";
        const Studio studio(instance, {.kind = ProblemKind::wtsp}, Method::paper);
        QVERIFY(studio.solve());
        const QModelIndex cell = studio.find<QTableView>("Subtours").model()->index(0, 0);
        QCOMPARE(cell.data().toString(), "ψ₁ · <b>Vault</b>");
        QVERIFY(cell.data(Qt::ToolTipRole).toString().contains("&lt;b&gt;Vault"));
    }
};

TTP_TEST(SubtoursPanelTest)

} // namespace ttp::test

#include "subtours_panel_test.moc"
