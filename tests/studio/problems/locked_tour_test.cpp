#include "app/studio/charts/known_points.hpp"
#include "app/studio/lesson/note_links.hpp"
#include "app/studio/what_if/what_if_dialog.hpp"
#include "tests/studio/problems/fixture.hpp"
#include "tests/studio/what_if/side_windows.hpp"
#include "tests/support/suite.hpp"

#include <QTableView>

namespace ttp::test {

/// Round the rectangle, the front is (140, 0), (240, 10), (280, 30), (290, 50) and (390, 60).
class LockedTourTest : public QObject {
    Q_OBJECT

    const Stops round_{0, 1, 2, 3, 0};

private slots:
    void the_own_tour_is_locked_and_packed_for_every_problem() {
        const Asker on;
        QVERIFY(!on.action("Lock This Tour").isEnabled() && !on.panel_text().contains("ock"));
        press_key(Qt::Key_T);
        for (const LocationId stop : {1, 2, 3, 0})
            on.mouse.click(on.at(stop), Qt::ShiftModifier);
        on.press("Ctrl+T");
        QCOMPARE(on.document().lock(), round_);
        QCOMPARE(on.session().answers().current()->result.solutions.size(), 5U);
        TTP_HOLDS(on.panel_text(), "The tour is locked");
        for (const auto& [problem, time] :
             {std::pair("CTTP", 290.0), {"Budget", 290.0}, {"Classic", 140.0}}) {
            on.choose(problem);
            QVERIFY(on.solve());
            QCOMPARE(on.solution().tour, round_);
            QCOMPARE(on.solution().time, time);
            TTP_HOLDS(status_text(on), "along this tour");
            QCOMPARE(disagreement(on), "");
        }
        on.choose("Unlock");
        QVERIFY(on.session().shown()->stale && !status_text(on).contains("possible"));
    }

    void the_halves_alternate_and_each_is_one_step() {
        const Asker on(rectangle_instance(),
                       {.kind = ProblemKind::cttp, .target_profit = 60, .tour = round_});
        QVERIFY(on.solve());
        on.choose("Route these items");
        QCOMPARE(on.solution().tour, (Stops{0, 1, 3, 0}));
        QVERIFY(!status_text(on).contains("along"));
        on.choose("Lock this tour");
        QCOMPARE(on.document().goal().kind, ProblemKind::cttp);
        QCOMPARE(on.document().lock(), (Stops{0, 1, 3, 0}));
        on.press("Ctrl+Z");
        on.press("Ctrl+Z");
        QCOMPARE(on.document().lock(), round_);
    }

    void locking_leaves_the_papers_method() {
        const Asker on(rectangle_instance(), {ProblemKind::wtsp}, Method::paper);
        QVERIFY(on.solve());
        on.press("Ctrl+T");
        QCOMPARE(on.session().answers().current()->options.method, Method::refined);
        on.choose("Paper");
        TTP_HOLDS(on.panel_text(), "builds tours of its own");
        on.press("Ctrl+Return");
        TTP_HOLDS(banner_text(on), "own tours");
    }

    void the_chart_never_mixes_free_and_locked_tours() {
        const Asker on;
        QVERIFY(on.solve());
        on.action("The Paper's Front").trigger();
        QVERIFY(on.settle());
        on.press("Ctrl+T");
        const Time empty = on.session().answers().current()->result.solutions.front().time;
        const studio::KnownPoints points(on.session());
        QVERIFY(empty > 0 && on.session().answers().overlays().empty());
        for (const studio::KnownPoint& point : points.all())
            QVERIFY(point.time >= empty);
        on.press("Ctrl+U");
        QCOMPARE(on.session().answers().overlays().size(), 1U);
    }

    void a_kept_packing_claims_only_its_own_tour() {
        const Asker on(rectangle_instance(),
                       {.kind = ProblemKind::budget, .max_time = 300, .tour = round_});
        QVERIFY(on.solve());
        on.press("Ctrl+K");
        on.save_and_reopen("locked");
        QCOMPARE(on.document().lock(), round_);
        TTP_HOLDS(status_text(on), "the most possible profit along this tour");
        on.press("Ctrl+R");
        QVERIFY(!status_text(on).contains("possible"));
        on.press("Ctrl+U");
        on.save_and_reopen("free");
        QVERIFY(!on.document().lock());
        click_cell(on.find<QTableView>("Runs"), 0, 2);
        TTP_HOLDS(status_text(on), "the most possible profit along this tour");
    }

    void it_follows_its_ends_and_its_stops() {
        const Asker on(rectangle_instance(), {.tour = round_});
        press_key(Qt::Key_R);
        on.mouse.click(on.at(2));
        QCOMPARE(on.document().lock(), (Stops{2, 3, 0, 1, 2}));
        on.mouse.click(on.at(0), Qt::ShiftModifier);
        QCOMPARE(on.document().lock(), (Stops{2, 3, 1, 0}));
        press_key(Qt::Key_S);
        on.mouse.click(on.at(1));
        press_key(Qt::Key_Delete);
        QCOMPARE(on.document().lock(), (Stops{1, 2, 0}));
        QVERIFY(on.solve());
        on.document().undo_stack().setIndex(0);
        QCOMPARE(on.document().lock(), round_);
    }

    void a_new_location_that_must_be_visited_joins_it() {
        Instance instance = rectangle_instance();
        instance.visit = Visit::all;
        const Asker on(instance, {.tour = round_});
        press_key(Qt::Key_A);
        on.mouse.click(on.at(Point{20, 27}));
        QCOMPARE(on.document().lock(), (Stops{0, 1, 2, 4, 3, 0}));
        QVERIFY(on.solve());
    }

    void the_thief_clicks_only_the_items() {
        const Asker on(rectangle_instance(),
                       {.kind = ProblemKind::cttp, .target_profit = 30, .tour = Stops{0, 1, 2, 0}});
        QVERIFY(on.solve());
        press_key(Qt::Key_T);
        on.mouse.click(on.at(3));
        TTP_HOLDS(on.drawing().scene.notice, "does not pass there");
        on.mouse.click(on.at(2));
        QCOMPARE(on.solution().tour, (Stops{0, 1, 2, 0}));
        TTP_HOLDS(on.drawing().scene.notice, "No packing is faster.");
    }

    void the_hint_and_the_method_speak_of_packing_only_under_the_lock() {
        const Asker on(rectangle_instance(), {.tour = round_});
        press_key(Qt::Key_T);
        const auto& status = on.find<QWidget>("Status");
        TTP_HOLDS(status.toolTip(), "again to put it back");
        TTP_HOLDS(on.panel_text(), "best packing");
        on.press("Ctrl+U");
        TTP_HOLDS(status.toolTip(), "click the start to finish");
        TTP_HOLDS(on.panel_text(), "best tour");
    }

    void a_button_that_goes_does_not_leave_the_keys_to_a_field() {
        const Asker on(rectangle_instance(), {.tour = round_});
        on.find<QWidget>("Unlock").setFocus();
        on.choose("Unlock");
        press_key(Qt::Key_T);
        QVERIFY(on.action("Be the Thief").isChecked());
        QCOMPARE(on.instance(), rectangle_instance());
    }

    void what_if_keeps_to_it() {
        const Asker on(rectangle_instance(), {.tour = round_});
        const auto& dialog = open_side_window<studio::WhatIfDialog>(on, "What If");
        QVERIFY(on.settle());
        TTP_HOLDS(visible_text(dialog), "keeps to the locked tour");
        for (const studio::Member& member : dialog.family().members())
            QCOMPARE(member.result->solutions.back().tour, round_);
    }

    void a_link_to_the_view_brings_it_back() {
        const Goal goal{.kind = ProblemKind::budget, .max_time = 285.5, .tour = round_};
        const Asker on(rectangle_instance(), goal);
        QVERIFY(on.solve());
        const QString link = studio::link_to_view(on.session());
        on.document().set_goal({});
        studio::follow_link(on.session(), link);
        QCOMPARE(on.document().goal(), goal);
    }
};

TTP_TEST(LockedTourTest)

} // namespace ttp::test

#include "locked_tour_test.moc"
