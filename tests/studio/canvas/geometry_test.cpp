#include "app/studio/canvas/scene/drawing.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::studio {

class GeometryTest : public QObject {
    Q_OBJECT

private slots:
    void index_agrees_with_a_scan() {
        Random random(3);
        for (int round = 0; round < 60; ++round) {
            std::vector<Point> points(random.below(80));
            for (Point& point : points)
                point = {1.0 * random.below(12), 1.0 * random.below(round % 3 == 0 ? 1 : 12)};
            const PointIndex index(points);
            const Point place{12 * random.uniform(), 12 * random.uniform()};
            const Extent box{{2, 0}, {1.0 * random.below(12), 1.0 * random.below(12)}};
            const auto apart = [&](LocationId id) {
                return std::hypot(points[id].x - place.x, points[id].y - place.y);
            };
            std::vector<LocationId> inside;
            double least = 3;
            for (LocationId id = 0; id < points.size(); ++id) {
                least = std::min(least, apart(id));
                if (box.contains(points[id]))
                    inside.push_back(id);
            }
            const std::optional<LocationId> nearest = index.nearest(place, 3);
            QCOMPARE(nearest ? apart(*nearest) : 3, least);
            QCOMPARE(index.inside(box), inside);
        }
    }

    void fitting_shows_everything_at_any_scale() {
        const QRectF area(10, 20, 300, 200);
        for (const Extent extent : {Extent{{0, 0}, {1e-6, 2e-6}}, Extent{{1e9, 5}, {1e9 + 3, 5}},
                                    Extent{{-1e15, -1e15}, {1e15, 1e15}}, Extent{{7, 7}, {7, 7}}}) {
            const Viewport viewport = Viewport::fitting(extent, area);
            for (const Point corner : {extent.low, extent.high})
                QVERIFY(
                    area.adjusted(-0.01, -0.01, 0.01, 0.01).contains(viewport.to_pixel(corner)));
        }
    }

    void legs_follow_the_roads_and_keep_to_lanes() {
        const auto instance = test::share(test::figure_one());
        const auto model = std::make_shared<const Model>(instance);
        Shown shown{.solution = evaluate(*model, {0, 2, 3, 0}, {}), .model = model};
        shown.legs = legs(*model, shown.solution.tour, {});
        const Drawing drawing({instance, model, std::make_shared<const Shown>(shown)},
                              std::make_shared<const Sites>(instance));
        std::vector<LocationId> reached;
        for (const Stroke& stroke : drawing.strokes) {
            reached.push_back(stroke.to);
            QVERIFY(stroke.lane > 0);
        }
        QCOMPARE(reached, (std::vector<LocationId>{2, 0, 3, 0}));
        const Point passing = *drawing.place_of({.leg = 1, .fraction = 1.0 / 11});
        const Point start = instance->locations[0].position;
        QVERIFY(std::hypot(passing.x - start.x, passing.y - start.y) < 1e-5);
    }
};

TTP_TEST(GeometryTest)

} // namespace ttp::studio

#include "geometry_test.moc"
