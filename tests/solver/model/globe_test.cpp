#include "solver/model/globe.hpp"

#include "solver/model/metric.hpp"
#include "solver/model/surprises.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

class GlobeTest : public QObject {
    Q_OBJECT

    static Instance with_metric(MetricKind kind, const std::vector<Point>& positions) {
        Instance instance{.metric = {kind}};
        for (const Point position : positions)
            instance.locations.push_back({position});
        return instance;
    }

    static Distance kilometres(Point from, Point to) {
        return Metric(with_metric(MetricKind::great_circle, {from, to}))(0, 1);
    }

    static QString surprise_in(MetricKind kind, const std::vector<Point>& positions) {
        const auto surprise = metric_surprise(with_metric(kind, positions));
        return surprise ? QString::fromStdString(surprise->text) : QString();
    }

private slots:
    void measures_along_great_circles() {
        constexpr double degree = 6371.0088 * std::numbers::pi / 180;
        QCOMPARE(kilometres({50, 8}, {51.1, 8}), 1.1 * degree);
        QCOMPARE(kilometres({0, 179}, {0, -179}), 2 * degree);
        QCOMPARE(kilometres({0, 359}, {0, 1}), 2 * degree);
        QCOMPARE(kilometres({89, 10}, {89, -170}), 2 * degree);
        QCOMPARE(kilometres({30, 20}, {-30, -160}), 180 * degree);
        QCOMPARE(kilometres({0, 0}, {0, 179.9999999}), 179.9999999 * degree);
        QCOMPARE(kilometres({0, 0}, {0, 1e-7}), 1e-7 * degree);
        QVERIFY(kilometres({90, 10}, {90, -77}) == 0 && kilometres({12, 180}, {12, -180}) == 0);

        Random random(1);
        for (int round = 0; round < 1000; ++round) {
            const Point a{180 * random.uniform() - 90, 360 * random.uniform() - 180};
            const Point b{180 * random.uniform() - 90, 360 * random.uniform() - 180};
            const auto cosine = [](double angle) { return std::cos(angle * radians_per_degree); };
            const double by_cosine_law = std::acos(cosine(90 - a.x) * cosine(90 - b.x) +
                                                   cosine(a.x) * cosine(b.x) * cosine(a.y - b.y));
            QVERIFY(std::abs(kilometres(a, b) - 6371.0088 * by_cosine_law) < 1e-6);
            QVERIFY(kilometres(a, b) == kilometres(b, a));
        }
    }

    void draws_north_up_and_east_to_the_right() {
        for (const MetricKind kind : {MetricKind::geo, MetricKind::great_circle})
            for (const double west : {0.0, -100.25, 170.0}) {
                const std::vector<Point> corners{
                    {55, west}, {55, std::remainder(west + 20, 360)}, {65.5, west}};
                const Projection projection(with_metric(kind, corners));
                const Point home = projection.drawn(corners[0]);
                const Point east = projection.drawn(corners[1]);
                const Point north = projection.drawn(corners[2]);
                QVERIFY(east.y == home.y && std::abs(east.x - home.x - 10) < 1e-9);
                QVERIFY(north.x == home.x && north.y > home.y + 10);
                for (const Point corner : corners) {
                    const Point back = projection.position(projection.drawn(corner));
                    QVERIFY(std::hypot(back.x - corner.x, back.y - corner.y) < 1e-9);
                }
                QCOMPARE(projection.position({0, 120}).x, 90.0);
            }
        const Point far{350, 700};
        QVERIFY(Projection(with_metric(MetricKind::att, {far})).drawn(far) == far);
        QVERIFY((Projection(with_metric(MetricKind::geo, {far})).drawn(far) == Point{700, 350}));
    }

    void remarks_on_coordinates_that_do_not_suit_their_metric() {
        using enum MetricKind;
        QVERIFY(surprise_in(geo, {{0, 0}, {350, 700}}).contains("700 is no longitude"));
        QVERIFY(surprise_in(great_circle, {{116.5, 39.9}}).contains("may be swapped"));
        QVERIFY(surprise_in(geo, {{50.6, 8}, {51.1, 8}}).contains("50 degrees and 60 minutes"));
        QVERIFY(surprise_in(geo, {{50.001, 8}, {50.002, 8}}).contains("erases"));
        for (const MetricKind kind : {euc_2d, ceil_2d, att, man_2d, max_2d}) {
            QVERIFY(surprise_in(kind, {{0.1, 0.1}, {0.4, 0.1}}).contains("erases"));
            QCOMPARE(surprise_in(kind, {{0, 0}, {0, 0}, {4, 0}, {9, 9}, {9, 9.1}, {0, 7}}), "");
            QCOMPARE(surprise_in(kind, {{0.5, 0.5}}), "");
        }
        QCOMPARE(surprise_in(geo, {{16.47, 96.1}, {-20.59, -92.54}}), "");
        QCOMPARE(surprise_in(euclidean, {{0.1, 0.1}, {0.4, 0.1}}), "");
    }
};

TTP_TEST(GlobeTest)

} // namespace ttp::test

#include "globe_test.moc"
