#include "solver/subroutines/quota_tour.hpp"

#include "solver/subroutines/spanning_tree.hpp"
#include "tests/solver/subroutines/small_maps.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

using namespace subroutines;

class QuotaTourTest : public QObject {
    Q_OBJECT

    static std::vector<Item> a_stop_everywhere(const Instance& instance, Random& random) {
        std::vector<Item> stops;
        for (LocationId id = 1; id < instance.locations.size(); ++id)
            stops.push_back({id, 0, random.between(0, 9)});
        return stops;
    }

    static bool is_valid(const QuotaTour& tour, const Metric& metric, std::span<const Item> stops,
                         const std::vector<bool>& taken, Distance budget) {
        const auto sum = sum_of(stops, tour.stops, taken);
        return sum && sum->weight == tour.weight && at_most(tour.length, budget) &&
               about_equal(tour.length, loop_length(metric, stops, tour.stops));
    }

private slots:
    void exact_tours_match_brute_force() {
        Random random(1);
        for (int trial = 0; trial < 300; ++trial) {
            const Instance instance = awkward_instance(random, 7, 0);
            const Metric metric(instance);
            const std::vector<Item> stops = a_stop_everywhere(instance, random);
            const std::vector<bool> taken = some_taken(random, stops.size());
            const Distance budget =
                5 * random.uniform() * metric(0, static_cast<int>(stops.size()));
            std::pair<Weight, std::size_t> best;
            for_each_sequence(static_cast<int>(stops.size()), [&](const std::vector<int>& order) {
                const auto sum = sum_of(stops, order, taken);
                if (sum && loop_length(metric, stops, order) <= budget)
                    best = std::max(best, {sum->weight, order.size()});
            });
            const QuotaTour tour =
                exact_quota_tours(metric, 0, stops, {})->heaviest_within(budget, taken, {});
            QVERIFY(is_valid(tour, metric, stops, taken, budget));
            QCOMPARE(std::pair(tour.weight, tour.stops.size()), best);
        }
    }

    void the_dual_bounds_every_loop_and_pays_for_the_tree() {
        Random random(2);
        for (int trial = 0; trial < 300; ++trial) {
            const Instance instance = awkward_instance(random, 7, 0);
            const Metric metric(instance);
            const std::vector<Item> stops = a_stop_everywhere(instance, random);
            std::vector<LocationId> locations{0};
            std::vector<double> prizes{0};
            const double penalty = random.uniform() * metric(0, static_cast<int>(stops.size())) / 3;
            for (const Item& stop : stops) {
                locations.push_back(stop.location);
                prizes.push_back(penalty * static_cast<double>(stop.weight));
            }
            const double total = std::accumulate(prizes.begin(), prizes.end(), 0.0);
            const NeighbourGraph sites(metric, locations);
            const PrizeTree tree =
                prize_tree(sites, sites.links(), prizes, DualCheck::all_pairs, {});
            QVERIFY(about_equal(tree.dual_scale, 1)); // so few sites are all linked

            double forgone = total;
            for (const int site : tree.route)
                forgone -= prizes[site];
            QVERIFY(at_most(tree.tree_length + forgone, 2 * tree.dual + 1e-12 * total));
            bool holds = true;
            for_each_sequence(static_cast<int>(stops.size()), [&](const std::vector<int>& order) {
                double collected = 0;
                for (const int stop : order)
                    collected += prizes[stop + 1];
                holds &=
                    at_most(tree.dual + collected, loop_length(metric, stops, order) / 2 + total);
            });
            QVERIFY(holds);
        }
    }

    void primal_dual_tours_are_near_the_optimum_and_under_their_bound() {
        Random random(3);
        double reached = 0;
        double possible = 0;
        double bounded = 0;
        for (int trial = 0; trial < 60; ++trial) {
            const Instance instance =
                trial % 2 == 0 ? plain_instance(random, 14) : clustered_instance(random, 14);
            const Metric metric(instance);
            const std::vector<Item> stops = a_stop_everywhere(instance, random);
            const auto exact = exact_quota_tours(metric, 0, stops, {});
            const auto scalable = primal_dual_quota_tours(metric, 0, stops, DualCheck::all_pairs);
            for (const Distance budget : {2.0, 40.0, 90.0, 150.0, 220.0, 300.0}) {
                const std::vector<bool> taken = some_taken(random, stops.size());
                const QuotaTour tour = scalable->heaviest_within(budget, taken, {});
                const Weight best = exact->heaviest_within(budget, taken, {}).weight;
                QVERIFY(is_valid(tour, metric, stops, taken, budget));
                QVERIFY(best <= *tour.weight_bound);
                QVERIFY(tour.weight >= exact->heaviest_within(budget / 2, taken, {}).weight);
                reached += static_cast<double>(tour.weight);
                possible += static_cast<double>(best);
                bounded += static_cast<double>(*tour.weight_bound);
            }
        }
        QVERIFY(reached >= 0.97 * possible);
        QVERIFY(bounded <= 1.3 * possible);
    }

    void primal_dual_tours_cope_with_any_distances() {
        Random random(4);
        for (int trial = 0; trial < 200; ++trial) {
            const Instance instance = awkward_instance(random, 40, 0);
            const Metric metric(instance);
            const std::vector<Item> stops = a_stop_everywhere(instance, random);
            const std::vector<bool> taken = some_taken(random, stops.size());
            const auto tours = primal_dual_quota_tours(metric, 0, stops, DualCheck::none);
            const Distance budget =
                6 * random.uniform() * metric(0, static_cast<int>(stops.size()));
            QVERIFY(
                is_valid(tours->heaviest_within(budget, taken, {}), metric, stops, taken, budget));
            QCOMPARE(tours->heaviest_within(1e18, taken, {}).stops.size(),
                     std::ranges::count(taken, false));
        }
    }

    void a_large_tree_spans_separate_clusters() {
        Random random(5);
        const Instance instance = clustered_instance(random, 2 * largest_minimum_tree);
        const Metric metric(instance);
        std::vector<LocationId> locations(instance.locations.size());
        std::iota(locations.begin(), locations.end(), 0);
        const std::vector<Link> tree = spanning_tree(NeighbourGraph(metric, locations), {});
        QCOMPARE(tree.size(), locations.size() - 1);
        QCOMPARE(RootedTree(static_cast<int>(locations.size()), tree).preorder.size(), tree.size());
    }
};

TTP_TEST(QuotaTourTest)

} // namespace ttp::test

#include "quota_tour_test.moc"
