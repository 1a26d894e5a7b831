#include "app/studio/subtours/paper_prompt.hpp"
#include "app/studio/tables/tour_model.hpp"
#include "solver/io/disk.hpp"
#include "tests/studio/problems/fixture.hpp"
#include "tests/support/suite.hpp"

namespace ttp::test {

class SeparateEndTest : public QObject {
    Q_OBJECT

private slots:
    void the_start_tool_and_the_field_set_it() {
        const Asker on;
        press_key(Qt::Key_R);
        on.mouse.click(on.at(2), Qt::ShiftModifier);
        QCOMPARE(on.drawing().end, 2);
        on.mouse.click(on.at(2));
        QVERIFY(on.instance().start == 2 && !on.instance().end);
        on.choose("More rules");
        type_in_field(on, "End", "9");
        TTP_HOLDS(on.panel_text(), "a number from 1 to 4");
        type_in_field(on, "End", "4");
        QCOMPARE(on.instance().end, 3);
        type_in_field(on, "End", "");
        QVERIFY(!on.drawing().end);
        QCOMPARE(on.document().undo_stack().count(), 4);
    }

    void every_problem_and_method_leads_there() {
        const Asker on(crossed_rectangle());
        for (const char* method : {"Exact", "Refined", "Paper"})
            for (const char* problem : {"Front", "CTTP", "Budget", "Classic", "WTSP"}) {
                on.choose(method);
                on.choose(problem);
                QVERIFY2(on.solve(), problem);
                QCOMPARE(on.solution().tour.back(), 2);
                QCOMPARE(on.drawing().strokes.back().to, 2);
                QCOMPARE(disagreement(on), "");
            }
    }

    void it_follows_deletions_and_their_undoing() {
        const Asker on(crossed_rectangle());
        on.mouse.click(on.at(1));
        press_key(Qt::Key_Delete);
        QCOMPARE(on.instance().end, 1);
        on.mouse.click(on.at(1));
        press_key(Qt::Key_Delete);
        QVERIFY(!on.instance().end && on.solve());
        on.press("Ctrl+Z");
        on.press("Ctrl+Z");
        QCOMPARE(on.instance(), crossed_rectangle());
    }

    void the_paper_has_no_theorem_for_it_and_offers_a_round() {
        const Asker on(crossed_rectangle(), {ProblemKind::wtsp}, Method::paper);
        QVERIFY(on.solve());
        TTP_HOLDS(banner_text(on), "no theorem");
        TTP_HOLDS(on.panel_text(), "No theorem");
        QVERIFY(on.solution().guarantee != Guarantee::theorem);
        on.press("Alt+8");
        const auto& prompt = on.find<studio::PaperPrompt>();
        TTP_HOLDS(visible_text(prompt), "separate end");
        QTest::mouseClick(prompt.findChild<QAbstractButton*>(), Qt::LeftButton);
        QVERIFY(on.settle());
        QVERIFY(!on.instance().end && on.session().shown()->trace);
    }

    void the_thief_finishes_there_and_a_reversal_keeps_the_ends() {
        const Asker on(crossed_rectangle());
        press_key(Qt::Key_T);
        on.mouse.click(on.at(1));
        TTP_HOLDS(on.drawing().scene.notice, "click the end to finish");
        on.mouse.click(on.at(3));
        on.mouse.click(on.at(2), Qt::ShiftModifier);
        QVERIFY(!on.drawing().scene.unfinished);
        QCOMPARE(on.solution().time, 420);
        press_key(Qt::Key_S);
        on.press("Ctrl+R");
        QCOMPARE(on.solution().tour, (Stops{0, 3, 1, 2}));
        QVERIFY(on.session().shown()->counts());
    }

    void the_table_and_the_playback_collect_what_lies_there() {
        const Asker on(crossed_rectangle(), {ProblemKind::cttp, 40});
        QVERIFY(on.solve());
        const auto* table = on.window().findChild<studio::TourModel*>();
        QCOMPARE(table->index(2, studio::TourModel::items).data().toString(), "#2");
        emit on.session().command_requested("playback");
        on.press("Shift+F5");
        on.press("End");
        QCOMPARE(on.session().slides().slide()->title, "The end");
        TTP_HOLDS(on.session().slides().slide()->caption, "arrives with a profit of 40");
    }

    void orienteering_files_go_out_and_come_back() {
        Instance instance = rectangle_instance();
        instance.slowdown = {};
        instance.metric.kind = MetricKind::ceil_2d;
        instance.end = 3;
        const Asker on(instance, {.kind = ProblemKind::budget, .max_time = 400});
        QVERIFY(on.solve());
        const Solution solved = on.solution();
        on.action("Export Tour").trigger();
        answer_file_dialog(on, on.folder.filePath("walk.thop.sol"));
        on.action("Export Instance").trigger();
        answer_file_dialog(on, on.folder.filePath("walk.thop"));
        QCOMPARE(solved.tour, (Stops{0, 1, 3}));
        TTP_HOLDS(io::read_file(on.folder.filePath("walk.thop.sol").toStdString()).c_str(), "[2]");

        on.press("Ctrl+N");
        on.open(on.folder.filePath("walk.thop"));
        QCOMPARE(on.instance().end, 3);
        QCOMPARE(on.document().goal().max_time, 400);
        on.open(on.folder.filePath("walk.thop.sol"));
        QCOMPARE(on.session().shown()->origin, studio::Origin::imported);
        QCOMPARE(on.solution().tour, solved.tour);
        QCOMPARE(on.solution().time, solved.time);
    }
};

TTP_TEST(SeparateEndTest)

} // namespace ttp::test

#include "end_test.moc"
