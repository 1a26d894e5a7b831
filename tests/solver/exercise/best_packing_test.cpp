#include "solver/exercise/best_packing.hpp"
#include "solver/model/error.hpp"
#include "solver/model/evaluate.hpp"
#include "tests/solver/exercise/homework.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

#include <numeric>

namespace ttp::test {

class BestPackingTest : public QObject {
    Q_OBJECT

    static std::vector<LocationId> any_tour(const Model& model, Random& random) {
        std::vector<LocationId> tour(model.location_count());
        std::iota(tour.begin(), tour.end(), 0);
        random.shuffle(tour);
        std::iter_swap(tour.begin(), std::ranges::find(tour, model.start().value_or(tour[0])));
        if (!model.visits_all())
            tour.resize(1 + random.below(tour.size()));
        tour.push_back(tour.front());
        return tour;
    }

    static std::vector<FrontPoint> every_packing(const Model& model,
                                                 const std::vector<LocationId>& tour) {
        std::vector<ItemId> items;
        for (const LocationId stop : std::span(tour).subspan(1))
            items.insert(items.end(), model.items_at(stop).begin(), model.items_at(stop).end());
        std::vector<FrontPoint> points;
        for (unsigned subset = 0; subset < 1U << items.size(); ++subset)
            try {
                const Solution solution = evaluate(model, tour, picked(items, subset));
                points.push_back({solution.time, solution.profit});
            } catch (const Error&) {
                continue;
            }
        return points;
    }

    static Time fastest_for(const std::vector<FrontPoint>& points, Profit profit) {
        Time fastest = HUGE_VAL;
        for (const FrontPoint& point : points)
            if (point.profit >= profit)
                fastest = std::min(fastest, point.time);
        return fastest;
    }

private slots:
    void no_packing_beats_it() {
        Random random(1);
        int feasible = 0;
        for (int round = 0; round < 600; ++round) {
            const Model model(share(round % 10 == 0 ? plain_instance(random, 6, 2)
                                                    : awkward_instance(random, 6, 8)));
            const auto tour = any_tour(model, random);
            const auto points = every_packing(model, tour);
            const auto front = exercise::best_packings(model, {ProblemKind::pareto}, tour);
            QVERIFY(front.proven);
            QCOMPARE(front.solutions.empty(), points.empty());
            if (points.empty())
                continue;
            ++feasible;
            for (const FrontPoint& point : points)
                QVERIFY(std::ranges::any_of(front.solutions, [&point](const Solution& solution) {
                    return solution.profit >= point.profit && at_most(solution.time, point.time);
                }));

            const Profit target = points[random.below(points.size())].profit + random.below(2);
            const auto fastest = exercise::best_packings(model, {ProblemKind::cttp, target}, tour);
            QCOMPARE(fastest.solutions.empty(), std::isinf(fastest_for(points, target)));
            for (const Solution& solution : fastest.solutions)
                QVERIFY(solution.tour == tour && solution.profit >= target &&
                        about_equal(solution.time, fastest_for(points, target)));

            const double rent = model.instance().rent;
            const auto richest = exercise::best_packings(model, {ProblemKind::classic}, tour);
            QVERIFY(about_equal(objective(richest.solutions.at(0), rent),
                                best_objective(points, rent)));
        }
        QVERIFY(feasible > 400);
    }

    void forty_items_are_proven_and_thinning_owns_up() {
        Random random(2);
        const Model model(share(plain_instance(random, 21, 2)));
        std::vector<LocationId> tour(22);
        std::iota(tour.begin(), tour.end() - 1, 0);
        const auto front = exercise::best_packings(model, {ProblemKind::pareto}, tour);
        const Goal goal{ProblemKind::cttp, front.solutions.back().profit / 2};
        const auto exact = exercise::best_packings(model, goal, tour);
        const auto thinned = exercise::best_packings(model, goal, tour, {}, 1000);
        QVERIFY(front.proven && exact.proven && !thinned.proven);
        QVERIFY(thinned.solutions.at(0).profit >= goal.target_profit);
        QVERIFY(at_most(exact.solutions.at(0).time, thinned.solutions[0].time));
    }
};

TTP_TEST(BestPackingTest)

} // namespace ttp::test

#include "best_packing_test.moc"
