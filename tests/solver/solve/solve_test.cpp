#include "solver/solve.hpp"

#include "solver/model/evaluate.hpp"
#include "solver/model/theorem_factor.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

#include <atomic>

namespace ttp::test {
namespace {

/// Asks for a stop once it has seen a number of answers.
struct Impatient : Observer {
    explicit Impatient(int answers) : patience(answers) {}

    void on_improvement(const Result& so_far) override {
        seen.push_back(so_far.solutions.back());
        --patience;
    }
    bool stop_requested() const override { return patience <= 0; }

    std::atomic<int> patience;
    std::vector<Solution> seen;
};

std::optional<Error> refusal_of(const Problem& problem, const Options& options = {}) {
    try {
        solve(problem, options);
    } catch (const Error& error) {
        return error;
    }
    return std::nullopt;
}

} // namespace

class SolveTest : public QObject {
    Q_OBJECT

    /// Checks a solution's figures, bound and guarantee against brute force.
    static void verify(const Result& result, const Goal& goal, const Options& options) {
        const Model& model = *result.model;
        const auto front =
            goal.kind == ProblemKind::wtsp ? std::vector<FrontPoint>() : true_front(model);
        const double factor = theorem_factor(goal.kind, options);
        QVERIFY(!result.solutions.empty());
        for (const Solution& solution : result.solutions) {
            QCOMPARE(evaluate(model, solution.tour, solution.items).time, solution.time);
            const Profit asked =
                goal.kind == ProblemKind::cttp ? goal.target_profit : solution.profit;
            const Time best = goal.kind == ProblemKind::wtsp ? fastest_tour(model, solution.items)
                                                             : least_time(front, asked);
            QVERIFY(at_most(solution.lower_bound.value(), best));
            QVERIFY(solution.profit >= asked || options.method == Method::paper);
            if (goal.kind == ProblemKind::budget) {
                const Profit most = most_profit(front, goal.max_time);
                QVERIFY(solution.time <= longest_within(goal.max_time));
                QVERIFY(solution.profit_bound.value() >= most);
                QVERIFY(solution.guarantee == Guarantee::none || solution.profit == most);
                continue;
            }
            if (solution.guarantee == Guarantee::optimal)
                QVERIFY(solution.profit >= asked && about_equal(solution.time, best));
            if (solution.guarantee != Guarantee::none)
                QVERIFY(at_most(solution.time, factor * best) &&
                        at_most(asked, factor * solution.profit));
        }
        for (const FrontBound& step : result.front_bound)
            QVERIFY(step.profit > front.back().profit ||
                    at_most(step.time, least_time(front, step.profit)));
        if (goal.kind != ProblemKind::wtsp)
            QVERIFY(result.profit_bound.value() >= front.back().profit);
        if (goal.kind == ProblemKind::classic)
            QVERIFY(at_most(best_objective(front, model.instance().rent),
                            result.objective_bound.value()));
    }

private slots:
    void every_claim_is_true() {
        Random random(1);
        for (int round = 0; round < 600 && !QTest::currentTestFailed(); ++round) {
            const auto instance = share(sometimes_with_end(awkward_instance(random, 6, 6), random));
            const Goal goal{.kind = static_cast<ProblemKind>(round % 5),
                            .target_profit = random.between(0, largest_profit(Model(instance))),
                            .max_time = some_budget(true_front(Model(instance)), random)};
            const Options options{.method = static_cast<Method>(round % 3), .threads = 1};
            Impatient at_once(0);
            // A run that is stopped at once may not have found any tour within a budget.
            const bool stops = random.chance(0.25) && goal.kind != ProblemKind::budget;
            const Result result = solve({instance, goal}, options, stops ? &at_once : nullptr);
            verify(result, goal, options);
            if (!stops && options.method != Method::paper)
                QCOMPARE(result.solutions.front().guarantee, Guarantee::optimal);
            if (QTest::currentTestFailed())
                qWarning("in round %d", round);
        }
    }

    void too_small_a_budget_is_refused_with_the_least_time() {
        Random random(5);
        int refused = 0;
        for (int round = 0; round < 90; ++round) {
            const auto instance = share(sometimes_with_end(awkward_instance(random, 6, 6), random));
            const Time least = true_front(Model(instance)).front().time;
            const auto error =
                refusal_of({instance, {.kind = ProblemKind::budget, .max_time = 0.999 * least}},
                           {.method = static_cast<Method>(round % 3), .threads = 1});
            QCOMPARE(error.has_value(), least > 0);
            if (!error)
                continue;
            ++refused;
            QCOMPARE(error->kind(), ErrorKind::no_solution);
            QVERIFY(about_equal(QString(error->what()).section(' ', -1).toDouble(), least));
        }
        QVERIFY(refused > 30);
    }

    void the_paper_claims_no_theorem_for_a_separate_end() {
        Instance instance = figure_one();
        instance.end = 2;
        const Result result =
            solve({share(instance), {ProblemKind::wtsp}}, {.method = Method::paper});
        QCOMPARE(result.solutions.front().tour.back(), 2);
        QVERIFY(result.solutions.front().guarantee != Guarantee::theorem);
        QVERIFY(result.notes.back().find("no theorem") != std::string::npos);
    }

    void a_seed_gives_one_answer_on_any_thread_count() {
        Random random(2);
        const auto instance = share(plain_instance(random, 40, 2));
        for (const ProblemKind kind : {ProblemKind::cttp, ProblemKind::pareto}) {
            const Problem problem{instance, {kind, 1500}};
            const Result alone = solve(problem, {.iterations = 40, .threads = 1});
            QVERIFY(alone.solutions == solve(problem, {.iterations = 40, .threads = 3}).solutions);
        }
    }

    void a_stop_keeps_the_best_so_far() {
        Random random(3);
        Impatient observer(3);
        const Result result = solve({share(plain_instance(random, 200)), {ProblemKind::wtsp}},
                                    {.time_limit = 600}, &observer);
        QVERIFY(result.stopped);
        QVERIFY(std::ranges::is_sorted(observer.seen, std::greater(), &Solution::time));
        QVERIFY(result.solutions.front().time <= observer.seen.back().time);
        QVERIFY(result.solutions.front().lower_bound > 0);
    }

    void never_loses_a_warm_start() {
        Random random(4);
        const Problem problem{share(plain_instance(random, 60)), {ProblemKind::cttp, 1200}};
        const Result good = solve(problem, {.iterations = 100});
        const Result again = solve(problem, {.time_limit = 0, .warm_start = good.solutions});
        QVERIFY(again.solutions.front().time <= good.solutions.front().time);
    }

    void refuses_with_the_right_kind() {
        const auto unreachable = refusal_of({share(figure_one()), {ProblemKind::cttp, 10}}).value();
        QCOMPARE(unreachable.kind(), ErrorKind::no_solution);
        QVERIFY(QString(unreachable.what()).endsWith("largest reachable profit is 9"));
        QCOMPARE(refusal_of({share({}), {}}).value().kind(), ErrorKind::bad_input);
        QCOMPARE(refusal_of({share(figure_one()), {}}, {.epsilon = 0}).value().kind(),
                 ErrorKind::bad_usage);
        QCOMPARE(refusal_of({share(figure_one()), {}}, {.epsilon = 1e-9}).value().kind(),
                 ErrorKind::past_limit);
        Random random(5);
        QCOMPARE(refusal_of({share(plain_instance(random, 90)), {}}, {.method = Method::exact})
                     .value()
                     .kind(),
                 ErrorKind::past_limit);
    }
};

TTP_TEST(SolveTest)

} // namespace ttp::test

#include "solve_test.moc"
