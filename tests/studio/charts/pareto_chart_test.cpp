#include "app/studio/charts/pareto_chart.hpp"
#include "app/studio/charts/pareto_plot.hpp"
#include "tests/studio/canvas/fixture.hpp"
#include "tests/studio/support/reading.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/suite.hpp"

#include <QSlider>
#include <QTemporaryDir>
#include <QToolTip>

#include <set>

namespace ttp::studio {

using test::press_key;

/// The front is (0, 0), (120, 10), (200, 30), (210, 50) and (350, 60).
struct OnFront : test::OnCanvas {
    explicit OnFront(Goal goal = {}, Method method = Method::exact)
        : OnCanvas(test::rectangle_instance(), std::move(goal), method) {
        solve();
    }
    Profit profit() const { return session().shown()->solution.profit; }
    void choose(const QString& guide) const { test::click_within(find<ParetoChart>(), guide); }

    ParetoPlot& plot = find<ParetoPlot>();
    test::Mouse pointer{plot};
};

class ParetoChartTest : public QObject {
    Q_OBJECT

private slots:
    void it_is_never_an_empty_box() {
        const test::OnCanvas on(test::rectangle_instance(), {ProblemKind::cttp, 10});
        ParetoPlot& plot = on.find<ParetoPlot>();
        QVERIFY(!plot.content().series.empty() && !plot.content().message.isEmpty());
        QVERIFY(on.solve());
        on.document().set_goal({ProblemKind::cttp, 60});
        QVERIFY(on.solve());
        test::Mouse(plot).click(plot.to_pixel({120, 10}));
        QCOMPARE(on.session().shown()->solution.profit, 10);
    }

    void clicks_and_arrow_keys_show_a_points_tour() {
        const OnFront on;
        on.pointer.move(on.plot.to_pixel({200, 30}));
        QVERIFY(QToolTip::text().contains("Profit 30 in time 200"));
        on.pointer.click(on.plot.to_pixel({200, 30}) + QPointF(3, 2));
        QCOMPARE(on.drawing().scene.tour->solution.tour, (std::vector<LocationId>{0, 2, 0}));
        for (const auto& [key, profit] : {std::pair(Qt::Key_Right, 50),
                                          {Qt::Key_End, 60},
                                          {Qt::Key_Right, 60},
                                          {Qt::Key_Left, 50},
                                          {Qt::Key_Home, 0}}) {
            press_key(key);
            QCOMPARE(on.profit(), profit);
        }
    }

    void the_wheel_zooms_about_the_pointer() {
        const OnFront on;
        const QRectF whole = on.plot.range();
        const QPointF pixel = on.plot.to_pixel({200, 30});
        on.pointer.turn_wheel(pixel, 4);
        QVERIFY(on.plot.range().width() < whole.width() / 2);
        QVERIFY(QLineF(on.plot.to_pixel({200, 30}), pixel).length() < 1e-6);
        on.pointer.drag(pixel, pixel + QPointF(20, 0));
        QVERIFY(std::abs(on.plot.to_pixel({200, 30}).x() - pixel.x() - 20) < 1);
        on.pointer.double_click(pixel);
        QCOMPARE(on.plot.range(), whole);
    }

    void no_tour_lies_in_the_shaded_region() {
        const OnFront on({}, Method::refined);
        const Series region = on.plot.content().series.front();
        QCOMPARE(region.kind, Series::Kind::area_above);
        for (const Solution& solution : on.session().answers().latest()->result.solutions)
            for (const QPointF corner : region.points)
                QVERIFY(solution.time >= corner.x() * (1 - 1e-9) || solution.profit < corner.y() ||
                        solution.profit == 0);
        on.mouse.drag(on.at(2), on.at(Point{30, 20}));
        QVERIFY(on.plot.content().series.front().kind != Series::Kind::area_above);
    }

    void dragging_the_target_line_sets_the_target_in_one_step() {
        const OnFront on({ProblemKind::cttp, 20});
        on.pointer.drag(on.plot.to_pixel({50, 20}), on.plot.to_pixel({50, 45}));
        QVERIFY(std::abs(on.document().goal().target_profit - 45) <= 1);
        QCOMPARE(on.document().undo_stack().count(), 1);
        QVERIFY(on.session().shown()->stale);
    }

    void target_and_budget_pick_from_the_front() {
        const OnFront on;
        on.choose("Target");
        on.pointer.drag(on.plot.to_pixel({50, 1.0 * on.profit()}), on.plot.to_pixel({50, 20}));
        QCOMPARE(on.profit(), 30);
        on.choose("Budget");
        on.pointer.drag(on.plot.to_pixel({200, 55}), on.plot.to_pixel({160, 55}));
        QCOMPARE(on.profit(), 10);
    }

    void the_rent_slider_picks_the_classic_optimum() {
        const OnFront on;
        on.choose("Rent");
        QSlider& slider = on.find<QSlider>("Guide value");
        QTest::keyClick(&slider, Qt::Key_Home);
        std::set<Profit> picked;
        for (int step = 0; step < 10; ++step) {
            const double rent = on.instance().rent;
            for (const Solution& other : on.session().answers().latest()->result.solutions)
                QVERIFY(objective(other, rent) <= objective(on.session().shown()->solution, rent));
            picked.insert(on.profit());
            QTest::keyClick(&slider, Qt::Key_PageUp);
        }
        QCOMPARE(picked, (std::set<Profit>{0, 50, 60}));
    }

    void other_fronts_are_overlaid() {
        const OnFront on;
        on.action("The Paper's Front").trigger();
        QVERIFY(on.settle());
        QVERIFY(on.action("The Paper's Front").isChecked());

        const QTemporaryDir folder;
        test::put_file(folder.filePath("rival.f"), "900 55\n150 5\n");
        on.action("A Front from a File").trigger();
        on.paste_file_name(folder.filePath("rival.f"));
        QTRY_COMPARE(on.session().answers().overlays().size(), 2);
        QVERIFY(on.plot.range().contains(900, 55));
        QCOMPARE(std::ranges::count(on.plot.content().keys, "rival.f", &LegendKey::text), 1);
        on.action("Remove the Other Fronts").trigger();
        QVERIFY(!on.plot.range().contains(900, 55));
    }
};

TTP_TEST(ParetoChartTest)

} // namespace ttp::studio

#include "pareto_chart_test.moc"
