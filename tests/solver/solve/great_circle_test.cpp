#include "solver/model/neighbours.hpp"
#include "solver/model/theorem_factor.hpp"
#include "solver/solve.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

#include <numeric>

namespace ttp::test {

/// Every method where coordinates are a poor guide to distances.
class GreatCircleTest : public QObject {
    Q_OBJECT

    enum Region { date_line, pole, whole_globe, antipodes, back_yard, region_count };

    static Point somewhere_in(int region, Random& random) {
        const double up = 2 * random.uniform() - 1;
        const double across = 2 * random.uniform() - 1;
        switch (region) {
        case date_line: return {5 * up, std::remainder(180 + 5 * across, 360)};
        case pole: return {std::min(90.0, 89 + 1.5 * up), 180 * across};
        case whole_globe: return {90 * up, 180 * across};
        case antipodes: return {1e-6 * up, (random.chance(0.5) ? 0 : 180) + 1e-6 * across};
        default: return {50 + 1e-5 * up, 8 + 1e-5 * across};
        }
    }

    static Instance moved_to(int region, Instance instance, Random& random) {
        instance.metric = {MetricKind::great_circle};
        for (Location& location : instance.locations)
            location.position = somewhere_in(region, random);
        return instance;
    }

private slots:
    void answers_and_bounds_agree_with_brute_force() {
        Random random(1);
        for (int round = 0; round < 240; ++round) {
            const auto instance =
                share(moved_to(round % region_count, awkward_instance(random, 6, 5), random));
            const Goal goal{static_cast<ProblemKind>(round % 4),
                            random.between(0, largest_profit(Model(instance)))};
            const Options options{.method = static_cast<Method>(round % 3), .threads = 1};
            const Result result = solve({instance, goal}, options);
            const bool fixed = goal.kind == ProblemKind::wtsp;
            const auto front = fixed ? std::vector<FrontPoint>() : true_front(*result.model);
            for (const Solution& solution : result.solutions) {
                const Time best =
                    fixed ? fastest_tour(*result.model, solution.items)
                          : least_time(front, goal.kind == ProblemKind::cttp ? goal.target_profit
                                                                             : solution.profit);
                QVERIFY(at_most(solution.lower_bound.value(), best));
                if (options.method != Method::paper)
                    QVERIFY(about_equal(solution.time, best));
                else if (solution.guarantee != Guarantee::none)
                    QVERIFY(at_most(solution.time, theorem_factor(goal.kind, options) * best));
            }
        }
    }

    void neighbours_are_the_nearest_without_a_table() {
        Random random(2);
        for (int region = 0; region < region_count; ++region) {
            const Metric metric(moved_to(region, plain_instance(random, 1100, 0), random));
            std::vector<LocationId> members(1100);
            std::iota(members.begin(), members.end(), 0);
            const Neighbours neighbours(metric, members, 1);
            for (LocationId from = 0; from < 50; ++from) {
                const Distance nearest = metric(from, neighbours.of(from).front());
                QVERIFY(std::ranges::all_of(members, [&](LocationId to) {
                    return to == from || at_most(nearest, metric(from, to));
                }));
            }
        }
    }

    void the_search_finds_a_ring_around_the_pole_and_over_the_date_line() {
        constexpr int count = 90;
        Instance ring{.metric = {MetricKind::great_circle}, .visit = Visit::all};
        for (int stop = 0; stop < count; ++stop)
            ring.locations.push_back({{80, 360.0 * stop / count - 180}});
        const Distance shortest = count * Metric(ring)(0, 1);
        Random(3).shuffle(ring.locations);
        const Solution found =
            solve({share(ring), {ProblemKind::wtsp}}, {.iterations = 20, .threads = 1})
                .solutions.at(0);
        QVERIFY(about_equal(found.distance, shortest));
        QVERIFY(at_most(*found.lower_bound, shortest) && *found.lower_bound > 0.99 * shortest);
    }
};

TTP_TEST(GreatCircleTest)

} // namespace ttp::test

#include "great_circle_test.moc"
