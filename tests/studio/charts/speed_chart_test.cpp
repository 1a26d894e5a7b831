#include "app/studio/charts/speed_plot.hpp"
#include "tests/studio/canvas/fixture.hpp"
#include "tests/support/suite.hpp"

#include <QToolButton>

namespace ttp::studio {

using test::OnCanvas;

class SpeedChartTest : public QObject {
    Q_OBJECT

    static const PlotContent& switched(const OnCanvas& on, const QString& button) {
        QTest::mouseClick(&on.find<QToolButton>(button), Qt::LeftButton);
        return on.find<SpeedPlot>().content();
    }
    static double area_under(const QList<QPointF>& steps) {
        double area = 0;
        for (qsizetype index = 1; index < steps.size(); ++index)
            area += (steps[index].x() - steps[index - 1].x()) * steps[index].y();
        return area;
    }

private slots:
    void the_switch_plots_each_quantity() {
        using Curve = QList<QPointF>;
        const OnCanvas on;
        QVERIFY(on.find<SpeedPlot>().content().message.startsWith("Solve"));
        on.show_short_tour();
        QCOMPARE(switched(on, "Speed").series[1].points,
                 (Curve{{0, 1}, {40, 1}, {40, 0.5}, {70, 0.5}, {70, 0.25}, {120, 0.25}}));
        QCOMPARE(switched(on, "Load").series[1].points.back(), QPointF(120, 3));
        QCOMPARE(area_under(switched(on, "Slowdown f").series[0].points), 300);
        QCOMPARE(switched(on, "D(W)").series[1].points,
                 (Curve{{0, 80}, {1, 80}, {1, 50}, {3, 50}}));
    }

    void the_lower_bound_lies_under_the_distance_left() {
        const OnCanvas on(test::rectangle_instance(), {.kind = ProblemKind::wtsp}, Method::paper);
        QVERIFY(on.solve());
        const PlotContent& content = switched(on, "D(W)");
        QCOMPARE(content.keys.back().text, "lower bound");
        const double bound = area_under(content.series.back().points);
        QVERIFY(bound > 0 && bound <= area_under(content.series.front().points));
        on.mouse.drag(on.at(2), on.at(Point{30, 20}));
        QVERIFY(on.find<SpeedPlot>().content().faded);
        QVERIFY(content.keys.empty());
    }

    void the_selected_subtour_is_lit() {
        const OnCanvas on;
        Solution solution{{0, 1, 2, 0}, {0, 1}};
        solution.subtours = {{.stops = {1}, .items = {0}}, {.stops = {2}, .items = {1}}};
        on.session().showcase().show_solution(solution, studio::Origin::imported, "Test",
                                              on.document().question());
        on.session().marks().light_part(1);
        const Series& lit = on.find<SpeedPlot>().content().series.back();
        QCOMPARE(lit.colour, theme().series(1));
        QCOMPARE(lit.points.front().x(), 40);
        QCOMPARE(lit.points.back().x(), 120);
    }
};

TTP_TEST(SpeedChartTest)

} // namespace ttp::studio

#include "speed_chart_test.moc"
