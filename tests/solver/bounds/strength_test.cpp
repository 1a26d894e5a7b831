#include "solver/bounds/stages.hpp"
#include "solver/exact/exact.hpp"
#include "tests/solver/bounds/cases.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

/// Bounds are close to the optimum, and never past it, on more locations than brute force can take.
class StrengthTest : public QObject {
    Q_OBJECT

    static bool is_within(Time bound, Time optimum, double factor) {
        return bound <= optimum && optimum <= factor * bound;
    }

    static Time bound_for(const Instance& instance, const Goal& goal) {
        return bounds::certify(Case(instance, goal).request, {}).request_time;
    }

    static Instance grid(int side, MetricKind metric) {
        Instance instance{.metric = {metric}, .visit = Visit::all};
        for (int row = 0; row < side; ++row)
            for (int column = 0; column < side; ++column)
                instance.locations.push_back({{10.0 * row, 10.0 * column}});
        return instance;
    }

    /// Prim's algorithm on all pairs.
    static double cheapest_tree(const bounds::SiteData& sites, const std::vector<double>& penalty) {
        std::vector<double> cost(sites.count(), HUGE_VAL);
        std::vector<bool> reached(sites.count());
        double total = cost[0] = 0;
        for (int round = 0; round < sites.count(); ++round) {
            const auto next = static_cast<int>(std::ranges::min_element(cost) - cost.begin());
            total += std::exchange(cost[next], HUGE_VAL);
            reached[next] = true;
            for (int site = 0; site < sites.count(); ++site)
                if (!reached[site])
                    cost[site] = std::min(cost[site], sites.distance(next, site) + penalty[next] +
                                                          penalty[site]);
        }
        return total;
    }

private slots:
    void a_far_item_that_the_profit_forces() {
        const Instance instance = on_a_line({{1, 1, 1}, {1000, 1, 100}}, "W > 0 ? 1000 : 1", 1);
        for (const Profit profit : {2, 100})
            QVERIFY(is_within(bound_for(instance, {ProblemKind::cttp, profit}), 1'001'000, 1.001));
    }

    void a_huge_step_in_f() {
        const Instance instance = on_a_line({{0.001, 1, 1}, {0.1, 1, 1}}, "W > 1 ? 10000 : 1");
        QVERIFY(is_within(bound_for(instance, {ProblemKind::wtsp}), 10.1991, 1.001));
    }

    void a_large_grid_with_a_known_tour() {
        for (const MetricKind metric : {MetricKind::euclidean, MetricKind::man_2d})
            QVERIFY(is_within(bound_for(grid(30, metric), {ProblemKind::wtsp}), 9'000, 1.001));
    }

    void a_run_that_is_over_still_gets_a_bound() {
        const Case all(grid(30, MetricKind::euc_2d), {});
        QVERIFY(is_within(bounds::certify(all.request, Run().within(0)).time_for(0), 9'000, 1.001));
    }

    void rounded_legs_can_be_free() {
        Instance instance{.metric = {MetricKind::euc_2d}, .visit = Visit::all};
        for (int step = 0; step < 200; ++step)
            instance.locations.push_back({{0.2 * step, 0}});
        const Case line(instance, {});
        QCOMPARE(bounds::certify(line.request, {}).time_for(0), 0.0);
        QCOMPARE(bounds::certify(line.request, Run().within(0)).time_for(0), 0.0);
    }

    void the_ball_tree_agrees_with_all_pairs() {
        Random random(3);
        for (int trial = 0; trial < 150; ++trial) {
            Instance instance = awkward_instance(random, 90, 0);
            instance.visit = Visit::all;
            const Case all(instance, {});
            const Run run;
            const bounds::SiteData sites(all.request, run);
            const bounds::BallTree balls(sites, run);
            std::vector<double> penalty(sites.count());
            for (double& value : penalty)
                value = random.uniform() * sites.distance(0, random.below(sites.count())) / 4;
            double total = 0;
            const std::vector<Edge> tree = *balls.spanning_tree(penalty);
            for (const auto& [from, to, length] : tree)
                total += length + penalty[from] + penalty[to];
            QCOMPARE(total, cheapest_tree(sites, penalty));

            const bounds::NearGraph graph = *balls.near_graph(3);
            std::vector<bool> joined(sites.count() * sites.count());
            for (const auto& [from, to, length] : graph.edges)
                joined[from * sites.count() + to] = joined[to * sites.count() + from] = true;
            for (int a = 0; a < sites.count(); ++a)
                for (int b = 0; b < sites.count(); ++b)
                    QVERIFY(a == b || joined[a * sites.count() + b] ||
                            sites.distance(a, b) >= graph.horizon[a]);
        }
    }

    void the_exact_front_lies_just_above_the_bound() {
        Random random(5);
        for (const Visit visit : {Visit::collected, Visit::all}) {
            Instance instance = plain_instance(random, 12);
            instance.visit = visit;
            const Case front(instance, {});
            const bounds::Certificate certificate = bounds::certify(front.request, {});
            QVERIFY(std::ranges::is_sorted(certificate.front, {}, &FrontBound::time));
            for (const Solution& best : exact::solve(front.request, {}, {}).solutions)
                QVERIFY(is_within(certificate.time_for(best.profit), best.time,
                                  visit == Visit::all ? 1.3 : 1.1));
        }
    }

    void no_bound_passes_an_exact_answer() {
        const bounds::Stages stages{.levels = 64,
                                    .neighbours = 4,
                                    .tree_steps = 30,
                                    .moat_growths = 200,
                                    .load_splits = 20,
                                    .walks = {60, 3e6, 1e5},
                                    .walk_targets = 2};
        const int scale = std::max(1, qEnvironmentVariableIntValue("TTP_MORE_CASES"));
        for (int seed = 0; seed < 80 * scale; ++seed) {
            Random random(seed);
            const Case some(awkward_instance(random, 13, 13),
                            {seed % 2 == 0 ? ProblemKind::wtsp : ProblemKind::pareto});
            if (exact::estimated_seconds(some.request) > 0.3)
                continue;
            const bounds::Certificate certificate =
                bounds::certify(some.request, bounds::SiteData(some.request, {}), stages, {});
            for (const Solution& best : exact::solve(some.request, {}, {}).solutions)
                QVERIFY2(certificate.time_for(best.profit) <= best.time,
                         qPrintable(QString::number(seed)));
        }
    }

    void the_same_request_gives_the_same_certificate() {
        Random random(7);
        const Case front(plain_instance(random, 25, 2), {});
        QVERIFY(bounds::certify(front.request, {}).front ==
                bounds::certify(front.request, {}).front);
    }
};

TTP_TEST(StrengthTest)

} // namespace ttp::test

#include "strength_test.moc"
