#include "solver/contraction/contraction.hpp"

#include "solver/bounds/bounds.hpp"
#include "solver/bounds/explanation.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {
namespace {

/// Three tight clusters of ten, at the corners of a right triangle with sides 300, 400 and 500.
Instance three_clusters() {
    Instance instance{.slowdown = {.kind = SlowdownKind::affine}};
    for (const Point corner : {Point{0, 0}, Point{300, 0}, Point{0, 400}})
        for (int index = 0; index < 10; ++index) {
            instance.items.push_back({static_cast<LocationId>(instance.locations.size()), 1, 1});
            instance.locations.push_back({{corner.x + 1e-3 * index, corner.y}});
        }
    return instance;
}

} // namespace

class ContractionTest : public QObject {
    Q_OBJECT

private slots:
    void no_tour_beats_the_merged_map() {
        Random random(1);
        const Options options;
        int weaker = 0;
        for (int round = 0; round < 1500; ++round) {
            const auto instance = share(sometimes_with_end(awkward_instance(random, 7, 7), random));
            Goal goal{
                std::array{ProblemKind::wtsp, ProblemKind::cttp, ProblemKind::pareto}[round % 3]};
            const Model model(instance, goal);
            std::vector<FrontPoint> truth;
            if (goal.kind == ProblemKind::wtsp)
                truth = {{fastest_tour(model, required_items(*instance, goal)), 0}};
            else
                truth = true_front(model);
            if (goal.kind == ProblemKind::cttp) {
                goal.target_profit = random.between(0, truth.back().profit);
                truth = {{least_time(truth, goal.target_profit), goal.target_profit}};
            }
            const auto optima = contraction::merged_optima(
                request_for(model, goal, options), 1 + random.below(model.location_count()), {});
            QCOMPARE(optima.empty(), model.end().has_value());
            if (optima.empty())
                continue;
            for (const FrontPoint point : truth)
                QVERIFY2(least_time(optima, point.profit) <= point.time,
                         qPrintable(QString::number(round)));
            weaker += least_time(optima, truth.back().profit) < 0.99 * truth.back().time ? 1 : 0;
        }
        QVERIFY2(weaker > 30, qPrintable(QString::number(weaker)));
    }

    void an_even_map_is_not_merged() {
        Random random(2);
        const Model model(share(plain_instance(random, 100)));
        const Options options;
        QVERIFY(!contraction::affordable_clusters({model, options}, 1, {}));
    }

    void clusters_are_bounded_tightly_and_the_source_is_named() {
        const Goal goal{.kind = ProblemKind::cttp, .target_profit = 25};
        const Model model(share(three_clusters()), goal);
        const Options options;
        const Request request = request_for(model, goal, options);
        const auto clusters = contraction::affordable_clusters(request, 0.05, {});
        QVERIFY(clusters >= 3);
        const auto optima = contraction::merged_optima(request, *clusters, {});
        QCOMPARE(optima.size(), 1U);
        // Five items from the far cluster, ten from the near one, and the rest at home.
        const Time best = 400 + 500 * 6 + 300 * 16;
        QVERIFY(std::abs(optima.front().time / best - 1) < 1e-3);

        const bounds::Certificate certificate = bounds::certify(request, Run().within(0), {optima});
        QCOMPARE(certificate.request_time, optima.front().time);
        QVERIFY(bounds::explain(request, certificate, 25, {})->source ==
                bounds::Source::merged_map);
    }
};

TTP_TEST(ContractionTest)

} // namespace ttp::test

#include "contraction_test.moc"
