#include "solver/model/metric.hpp"

#include "solver/model/error.hpp"
#include "solver/model/neighbours.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

#include <numeric>

namespace ttp::test {

class MetricTest : public QObject {
    Q_OBJECT

private slots:
    void rounds_as_tsplib_does() {
        const auto distance = [](MetricKind kind) {
            return Metric({.locations = {{{0, 0}}, {{10.2, 20.1}}}, .metric = {kind}})(0, 1);
        };
        QCOMPARE(distance(MetricKind::euclidean), std::hypot(10.2, 20.1));
        QCOMPARE(distance(MetricKind::euc_2d), 23.0);
        QCOMPARE(distance(MetricKind::ceil_2d), 23.0);
        QCOMPARE(distance(MetricKind::att), 8.0);
        QCOMPARE(distance(MetricKind::man_2d), 30.0);
        QCOMPARE(distance(MetricKind::max_2d), 20.0);
    }

    void closes_an_edge_list_by_shortest_paths() {
        Instance instance = figure_one();
        QCOMPARE(Metric(instance)(1, 3), 14.0);
        instance.metric.edges.pop_back();
        QVERIFY_THROWS_EXCEPTION(Error, Metric{instance});
    }

    void refuses_an_asymmetric_matrix() {
        const Instance instance{.locations = {{}, {}},
                                .metric = {MetricKind::matrix, {0, 1, 2, 0}}};
        QVERIFY_THROWS_EXCEPTION(Error, Metric{instance});
    }

    void claims_the_triangle_inequality_only_where_it_holds() {
        Random random(2);
        for (int round = 0; round < 300; ++round) {
            const Instance instance = awkward_instance(random, 8, 0);
            const Metric metric(instance);
            const auto count = static_cast<int>(instance.locations.size());
            for (int triple = 0;
                 metric.obeys_triangle_inequality() && triple < count * count * count; ++triple) {
                const int a = triple % count;
                const int b = triple / count % count;
                const int via = triple / count / count;
                QVERIFY(metric(a, b) <= (metric(a, via) + metric(via, b)) * (1 + 1e-12));
            }
        }
    }

    void neighbours_are_the_nearest() {
        Random random(3);
        for (int round = 0; round < 200; ++round) {
            const Instance instance = awkward_instance(random, 40, 0);
            const Metric metric(instance);
            std::vector<LocationId> members(instance.locations.size());
            std::iota(members.begin(), members.end(), 0);
            const Neighbours neighbours(metric, members, 5);
            for (const LocationId member : members) {
                std::vector<Distance> distances;
                for (const LocationId other : members)
                    if (other != member)
                        distances.push_back(metric(member, other));
                std::ranges::sort(distances);
                QCOMPARE(neighbours.of(member).size(), std::min<std::size_t>(5, distances.size()));
                for (std::size_t rank = 0; const int other : neighbours.of(member))
                    QCOMPARE(metric(member, other), distances[rank++]);
            }
        }
    }
};

TTP_TEST(MetricTest)

} // namespace ttp::test

#include "metric_test.moc"
