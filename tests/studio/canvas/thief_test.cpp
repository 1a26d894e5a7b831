#include "app/studio/charts/known_points.hpp"
#include "app/studio/charts/pareto_content.hpp"
#include "tests/studio/canvas/fixture.hpp"
#include "tests/support/suite.hpp"

namespace ttp::studio {

using test::OnCanvas;
using test::press_key;
using Ids = std::vector<LocationId>;

class ThiefTest : public QObject {
    Q_OBJECT

private slots:
    void clicks_make_a_tour_with_running_figures_and_a_gap() {
        const OnCanvas on;
        QVERIFY(on.solve());
        press_key(Qt::Key_T);
        on.mouse.click(on.at(1));
        on.mouse.click(on.at(2));
        const Solution own = *own_point(on.session());
        QCOMPARE(own.tour, (Ids{0, 1, 2, 0}));
        QCOMPARE(own.time, 300);
        QCOMPARE(
            on.drawing().scene.notice,
            "Time 100, or 300 once home · profit 40 · load 3 of 6 · click the start to finish");
        // Item 3 alone brings more in 30 + 30·6 = 210.
        QCOMPARE(gap_text(KnownPoints(on.session()), own), "43% slower than the front");
        QCOMPARE(on.session().shown()->solution, own);
        QVERIFY(on.document().is_modified());

        on.session().showcase().show_point(4);
        QCOMPARE(on.drawing().scene.tour->solution.profit, 60);
        on.mouse.click(on.at(3));
        QCOMPARE(on.drawing().scene.tour->solution, own);
    }

    void overloading_is_explained_and_not_allowed() {
        const OnCanvas on;
        press_key(Qt::Key_T);
        on.mouse.click(on.at(2));
        on.mouse.click(on.at(3));
        QVERIFY(on.drawing().scene.notice.contains("weighs 5, and the bag has room for 4 more"));
        QCOMPARE(own_point(on.session())->tour, (Ids{0, 2, 0}));
        on.mouse.click(on.at(2));
        on.mouse.click(on.at(3));
        QCOMPARE(own_point(on.session())->items, Ids{2});
        QCOMPARE(on.drawing().scene.tone, NoticeTone::plain);
    }

    void a_front_is_fetched_when_there_is_none() {
        const OnCanvas on;
        press_key(Qt::Key_T);
        on.mouse.click(on.at(3));
        QVERIFY(on.settle());
        QCOMPARE(gap_text(KnownPoints(on.session()), *own_point(on.session())), "on the front");
    }

    void slices_are_taken_one_by_one_and_keys_step_back() {
        Instance instance = test::rectangle_instance();
        instance.items.push_back({2, 30, 1});
        const OnCanvas on(instance);
        press_key(Qt::Key_T);
        on.mouse.click(on.at(2) + QPointF(-6, 0));
        QCOMPARE(own_point(on.session())->items, Ids{3});
        press_key(Qt::Key_1);
        QCOMPARE(own_point(on.session())->items, (Ids{1, 3}));
        press_key(Qt::Key_Down);
        press_key(Qt::Key_Return, Qt::ShiftModifier);
        QCOMPARE(own_point(on.session())->tour, (Ids{0, 2, 1, 0}));
        press_key(Qt::Key_Backspace);
        QCOMPARE(own_point(on.session())->tour, (Ids{0, 2, 0}));
        QCOMPARE(on.instance(), instance);
        press_key(Qt::Key_Escape);
        QVERIFY(!on.document().attempt());
    }

    void a_tour_counts_only_once_it_obeys_the_rules() {
        Instance instance = test::rectangle_instance();
        instance.visit = Visit::all;
        const OnCanvas on(instance);
        press_key(Qt::Key_T);
        on.mouse.click(on.at(1));
        QVERIFY(!own_point(on.session()));
        QVERIFY(on.drawing().scene.notice.endsWith("2 locations still to visit"));
        on.mouse.click(on.at(2), Qt::ShiftModifier);
        on.mouse.click(on.at(3));
        QCOMPARE(own_point(on.session())->weight, 6);

        Rules rules = on.document().rules();
        rules.capacity = 5;
        on.document().set_rules(rules, "Shrink the bag");
        QVERIFY(on.drawing().scene.notice.contains("more than the capacity of 5"));
        QVERIFY(!own_point(on.session()));
        on.document().remove({1}, {});
        QCOMPARE(own_point(on.session())->tour, (Ids{0, 1, 2, 0}));
        QCOMPARE(own_point(on.session())->weight, 5);
    }

    void clicking_home_finishes_the_tour_and_judges_it() {
        const OnCanvas on(test::rectangle_instance(),
                          {.kind = ProblemKind::cttp, .target_profit = 40});
        QVERIFY(on.solve());
        press_key(Qt::Key_T);
        on.mouse.click(on.at(1));
        on.mouse.click(on.at(0));
        QVERIFY(!on.drawing().scene.unfinished);
        QVERIFY(on.drawing().scene.notice.endsWith("That is 30 short of the target."));
        on.mouse.click(on.at(2));
        QVERIFY(on.drawing().scene.unfinished);
        on.mouse.click(on.at(0));
        QCOMPARE(on.drawing().scene.notice,
                 "Home in a time of 300, with a profit of 40. A faster tour exists.");
    }
};

TTP_TEST(ThiefTest)

} // namespace ttp::studio

#include "thief_test.moc"
