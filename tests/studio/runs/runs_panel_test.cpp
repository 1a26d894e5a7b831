#include "app/studio/runs/runs_panel.hpp"

#include "app/studio/runs/compare_dialog.hpp"
#include "app/studio/runs/run_table.hpp"
#include "tests/studio/support/reading.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QAbstractItemModelTester>
#include <QTableView>

namespace ttp::test {

using studio::RunsPanel;
using studio::RunTable;

/// On the paper's Figure 1, the best tour for a profit of 3 takes 15, and 33 in reverse.
class RunsPanelTest : public QObject {
    Q_OBJECT

    static Studio solved_figure() {
        return Studio(figure_one(), {.kind = ProblemKind::cttp, .target_profit = 3}, Method::exact);
    }
    static QTableView& keep_both_directions(const Studio& studio) {
        studio.solve();
        for (const char* button : {"Keep tour", "Reverse", "Keep tour"})
            click_within(studio.find<RunsPanel>(), button);
        return studio.find<QTableView>("Runs");
    }

private slots:
    void reversing_drops_the_guarantee_and_reversing_again_restores_it() {
        const Studio studio = solved_figure();
        QVERIFY(studio.solve());
        press_keys(studio, "Ctrl+R");
        QCOMPARE(studio.session().shown()->solution.time, 33);
        QCOMPARE(studio.session().shown()->solution.guarantee, Guarantee::none);
        QVERIFY(visible_text(studio.find<RunsPanel>()).contains("round: time 15, 55% less"));
        press_keys(studio, "Ctrl+R");
        QCOMPARE(studio.session().shown()->solution.guarantee, Guarantee::optimal);
    }

    void runs_are_kept_named_shown_and_deleted_with_undo() {
        const Studio studio = solved_figure();
        const QAbstractItemModelTester tester(studio.find<QTableView>("Runs").model());
        QTableView& table = keep_both_directions(studio);
        QCOMPARE(cell_text(table, 0, RunTable::quality), "The best possible time");
        QCOMPARE(cell_text(table, 1, RunTable::quality), "Nothing proven");

        click_cell(table, 0, RunTable::time);
        QCOMPARE(studio.session().shown()->solution.time, 15);
        QTest::keyClick(&table, Qt::Key_F2);
        QTest::keyClicks(QApplication::focusWidget(), "<i>Best</i>\r");
        QTRY_COMPARE(cell_text(table, 0, RunTable::name), "<i>Best</i>");
        QVERIFY(table.model()->index(0, 0).data(Qt::ToolTipRole).toString().contains("&lt;i&gt;"));

        click_cell(table, 1, RunTable::time, Qt::ControlModifier);
        QTest::keyClick(&table, Qt::Key_Delete);
        QVERIFY(studio.document().runs().empty());
        QCOMPARE(studio.document().instance(), figure_one());
        press_keys(studio, "Ctrl+Z");
        QCOMPARE(table.model()->rowCount(), 2);
        press_keys(studio, "Ctrl+Z");
        QCOMPARE(cell_text(table, 0, RunTable::name), "Exact tour");
    }

    void runs_are_saved_with_the_document() {
        const Studio studio = solved_figure();
        const QTableView& table = keep_both_directions(studio);
        const QTemporaryDir folder;
        const QString path = folder.filePath("runs.ttp.json");
        press_keys(studio, "Ctrl+S");
        answer_file_dialog(studio, path);
        QVERIFY(studio.settle());
        studio.open(path);
        QCOMPARE(cell_text(table, 0, RunTable::quality), "The best possible time");
        QCOMPARE(cell_text(table, 1, RunTable::time), "33");
    }

    void an_edit_takes_the_guarantee_until_it_is_undone() {
        const Studio studio = solved_figure();
        QTableView& table = keep_both_directions(studio);
        Item item = studio.document().instance().items[0];
        item.weight = 2;
        studio.document().set_items({0}, {item});
        QVERIFY(studio.settle());
        QCOMPARE(cell_text(table, 0, RunTable::time), "19");
        QVERIFY(cell_text(table, 0, RunTable::quality).startsWith("Before an edit"));
        click_cell(table, 0, RunTable::time);
        QCOMPARE(studio.session().shown()->solution.guarantee, Guarantee::none);
        QVERIFY(status_text(studio).contains("kept before an edit"));

        item.weight = 6;
        studio.document().set_items({0}, {item});
        QVERIFY(studio.settle());
        QVERIFY(cell_text(table, 0, RunTable::quality).contains("more than the capacity"));

        press_keys(studio, "Ctrl+Z");
        press_keys(studio, "Ctrl+Z");
        QVERIFY(studio.settle());
        QCOMPARE(cell_text(table, 0, RunTable::quality), "The best possible time");
    }

    void a_classic_run_claims_nothing_that_the_rent_could_change() {
        Instance instance = figure_one();
        instance.rent = 0.01;
        const Studio studio(instance, {.kind = ProblemKind::classic}, Method::exact);
        QVERIFY(studio.solve());
        press_keys(studio, "Ctrl+K");
        studio.document().set_rent(100);
        QVERIFY(!cell_text(studio.find<QTableView>("Runs"), 0, RunTable::quality)
                     .contains("objective"));
    }

    void a_kept_front_returns_to_the_chart() {
        const Studio studio(figure_one(), {.kind = ProblemKind::pareto}, Method::exact);
        QVERIFY(studio.solve());
        click_within(studio.find<RunsPanel>(), "Keep front");
        click_cell(studio.find<QTableView>("Runs"), 0, RunTable::time);
        QTRY_COMPARE(studio.session().answers().overlays().size(), 1);
        QCOMPARE(studio.session().answers().overlays().front().points.size(),
                 studio.session().answers().latest()->result.solutions.size());
    }

    void two_runs_stand_side_by_side() {
        const Studio studio = solved_figure();
        keep_both_directions(studio);
        click_within(studio.find<RunsPanel>(), "Compare");
        const QPointer dialog = &studio.find<studio::CompareDialog>();
        QVERIFY(visible_text(*dialog).contains("the time is 120% more, the distance the same"));
        QVERIFY(visible_text(*dialog).contains("same route in opposite directions"));
        QTest::keyClick(&studio.find<QComboBox>("Right tour"), Qt::Key_Up);
        QVERIFY(visible_text(*dialog).contains("Both take the same route"));
        QTest::keyClick(dialog, Qt::Key_Escape);
        QTRY_VERIFY(!dialog);
    }
};

TTP_TEST(RunsPanelTest)

} // namespace ttp::test

#include "runs_panel_test.moc"
