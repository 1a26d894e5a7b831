#include "solver/search/search.hpp"

#include "solver/model/evaluate.hpp"
#include "solver/search/drivers/repair.hpp"
#include "solver/subroutines/knapsack.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

#include <numeric>

namespace ttp::test {
namespace {

/// The search alone, without the exact solver that `refined` would use on small instances.
struct Searched {
    Searched(const Instance& instance, ProblemKind kind, double seconds, int threads = 1)
        : model(share(instance), {.kind = kind}), request{model, options, kind} {
        const auto packing = subroutines::best_packing(model.items(), model.capacity(), {});
        if (kind == ProblemKind::wtsp)
            request.items = required_items(instance, {});
        if (kind == ProblemKind::cttp)
            request.target_profit = packing.profit / 3 * 2;
        starts = search::first_answer(request, packing.items);
        if (kind == ProblemKind::budget)
            request.max_time = std::midpoint(starts[0].time, starts[1].time) +
                               std::max(starts[1].time - starts[0].time, 0.0);
        answer = search::improve(request, starts, Run(nullptr, nullptr, threads),
                                 {.seconds = seconds, .counted = true});
    }

    Options options;
    Model model;
    Request request;
    std::vector<Solution> starts;
    std::vector<Solution> answer;
};

constexpr std::array every_problem{ProblemKind::wtsp, ProblemKind::cttp, ProblemKind::pareto,
                                   ProblemKind::classic, ProblemKind::budget};

bool is_optimal(const Searched& searched) {
    const auto& [model, options, kind, target, items, max_time] = searched.request;
    const Solution& first = searched.answer.front();
    if (kind == ProblemKind::wtsp)
        return about_equal(first.time, fastest_tour(model, items));
    const auto front = true_front(model);
    if (kind == ProblemKind::cttp)
        return about_equal(first.time, least_time(front, target));
    if (kind == ProblemKind::budget)
        return first.profit == most_profit(front, max_time);
    if (kind == ProblemKind::classic)
        return about_equal(objective(first, model.instance().rent),
                           best_objective(front, model.instance().rent));
    return std::ranges::all_of(front, [&](FrontPoint point) {
        return std::ranges::any_of(searched.answer, [&](const Solution& found) {
            return found.profit >= point.profit && at_most(found.time, point.time);
        });
    });
}

} // namespace

class SearchTest : public QObject {
    Q_OBJECT

private slots:
    void is_valid_and_nearly_always_optimal_on_awkward_instances() {
        Random random(1);
        for (const ProblemKind kind : every_problem) {
            int optimal = 0;
            for (int round = 0; round < 100; ++round) {
                const Searched searched(sometimes_with_end(awkward_instance(random, 6, 7), random),
                                        kind, 0.004);
                for (const Solution& solution : searched.answer) {
                    QCOMPARE(evaluate(searched.model, solution.tour, solution.items), solution);
                    QVERIFY(searched.request.allows(solution.profit, solution.time));
                }
                optimal += is_optimal(searched) ? 1 : 0;
            }
            QVERIFY2(
                optimal >= 95,
                qPrintable(QString("problem %1: %2").arg(static_cast<int>(kind)).arg(optimal)));
        }
    }

    void survives_larger_awkward_instances() {
        Random random(2);
        for (int round = 0; round < 80; ++round) {
            const Searched searched(sometimes_with_end(awkward_instance(random, 70, 150), random),
                                    every_problem[round % 5], 0.01);
            auto both = searched.starts;
            both.insert(both.end(), searched.answer.begin(), searched.answer.end());
            const Solution best = search::best_of(searched.request, both).back();
            QCOMPARE(searched.answer.back().profit, best.profit);
            QVERIFY(about_equal(searched.answer.back().time, best.time));
        }
    }

    void improves_long_tours_alike_on_any_thread_count() {
        Random random(3);
        Instance instance = plain_instance(random, 1100);
        instance.visit = Visit::all;
        instance.rent = 5;
        for (const ProblemKind kind : every_problem) {
            instance.end = kind == ProblemKind::cttp || kind == ProblemKind::budget ? 7 : 0;
            const Searched alone(instance, kind, 0.1);
            QVERIFY(alone.answer == Searched(instance, kind, 0.1, 3).answer);
            QVERIFY(alone.answer.front().distance < 0.9 * alone.starts.front().distance);
        }
    }

    void crosses_routes_alike_on_any_thread_count() {
        Random random(5);
        Instance instance = plain_instance(random, 160);
        instance.visit = Visit::all;
        instance.rent = 5;
        for (const ProblemKind kind :
             {ProblemKind::wtsp, ProblemKind::classic, ProblemKind::budget}) {
            instance.end = kind == ProblemKind::budget ? 7 : 0;
            const Searched alone(instance, kind, 0.3); // enough for a population of 16
            const Solution& found = alone.answer.front();
            QCOMPARE(evaluate(alone.model, found.tour, found.items), found);
            QVERIFY(alone.request.allows(found.profit, found.time));
            QVERIFY(alone.answer == Searched(instance, kind, 0.3, 3).answer);
        }
    }

    void finds_the_shortest_tour_among_many_ties() {
        Instance grid{.metric = {MetricKind::man_2d},
                      .slowdown = {SlowdownKind::constant},
                      .visit = Visit::all};
        for (int row = 0; row < 8; ++row)
            for (int column = 0; column < 8; ++column)
                grid.locations.push_back({{10.0 * column, 10.0 * row}});
        for (const double seconds : {0.05, 0.1, 0.2})
            QCOMPARE(Searched(grid, ProblemKind::wtsp, seconds).answer.front().time, 640.0);
    }

    void repairs_a_solution_from_before_an_edit() {
        Random random(4);
        for (int round = 0; round < 300; ++round) {
            const Model model(share(sometimes_with_end(awkward_instance(random, 9, 9), random)));
            const Options options;
            std::vector<int> junk(random.below(14));
            std::ranges::generate(junk, [&] { return random.below(12) - 1; });
            const Solution repaired = search::repair({model, options}, junk, junk);
            QCOMPARE(search::repair({model, options}, repaired.tour, repaired.items), repaired);
        }
    }
};

TTP_TEST(SearchTest)

} // namespace ttp::test

#include "search_test.moc"
