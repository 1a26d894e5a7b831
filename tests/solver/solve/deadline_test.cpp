#include "solver/model/evaluate.hpp"
#include "solver/solve.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

/// Stages share out a time limit and depend on the size, so some code runs only under a deadline on
/// more locations than brute force can take. What is checked here holds wherever the deadline
/// falls.
class DeadlineTest : public QObject {
    Q_OBJECT

    /// Every solution is real, and no bound passes a tour that is known.
    static void verify(const Result& result, const Goal& goal, const Result& rival) {
        QVERIFY(!result.solutions.empty());
        const bool by_profit =
            goal.kind == ProblemKind::pareto || goal.kind == ProblemKind::classic;
        for (const Solution& solution : result.solutions) {
            QCOMPARE(evaluate(*result.model, solution.tour, solution.items).time, solution.time);
            const Profit asked = by_profit ? solution.profit : goal.target_profit;
            for (const Solution& known : rival.solutions)
                QVERIFY(known.profit < asked || at_most(solution.lower_bound.value(), known.time));
        }
    }

private slots:
    void a_limit_long_enough_for_every_stage_of_the_bounds() {
        Random random(1);
        const Problem problem{share(plain_instance(random, 130)), {ProblemKind::cttp, 1000}};
        const Result result = solve(problem, {.time_limit = 600, .iterations = 5});
        verify(result, problem.goal, result);
        QVERIFY(!result.stopped);
    }

    void a_deadline_anywhere_leaves_a_true_answer() {
        const int scale = std::max(1, qEnvironmentVariableIntValue("TTP_MORE_CASES"));
        for (int seed = 0; seed < 40 * scale && !QTest::currentTestFailed(); ++seed) {
            Random random(seed);
            const int size = 20 << random.below(5);
            const auto instance = share(awkward_instance(random, size, 2 * size));
            Goal goal{static_cast<ProblemKind>(seed % 4)};
            if (goal.kind == ProblemKind::cttp)
                goal.target_profit = random.between(0, largest_profit(Model(instance)) / 4);
            const auto limit = [&] { return 1e-4 * std::exp2(10 * random.uniform()); };
            const Result refined = solve({instance, goal}, {.time_limit = limit(), .threads = 2});
            const Result paper =
                solve({instance, goal}, {.method = Method::paper, .time_limit = limit()});
            verify(refined, goal, refined);
            verify(paper, goal, refined);
            if (QTest::currentTestFailed())
                qWarning("with seed %d", seed);
        }
    }
};

TTP_TEST(DeadlineTest)

} // namespace ttp::test

#include "deadline_test.moc"
