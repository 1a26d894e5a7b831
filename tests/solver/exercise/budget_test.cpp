#include "solver/exercise/greedy.hpp"
#include "solver/exercise/hints.hpp"
#include "solver/exercise/setting.hpp"
#include "solver/exercise/verdict.hpp"
#include "solver/model/error.hpp"
#include "tests/solver/exercise/homework.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

/// Exercises with a time budget, a separate end or a tour that the goal gives.
class BudgetExerciseTest : public QObject {
    Q_OBJECT

    /// Far and then Near bring 10 in a time of 12, and the other way round takes 24.
    static io::Document within(Time max_time) {
        io::Document document = homework();
        document.goal = {.kind = ProblemKind::budget, .max_time = max_time};
        return document;
    }

    static std::string said(const io::Document& document, const Solution& attempt) {
        const auto key = key_of(document);
        const auto [headline, reason] = verdict_on(key, grade_attempt(key, attempt));
        return headline + ": " + reason;
    }

private slots:
    void a_budget_is_graded_by_profit() {
        const io::Document document = within(12);
        const auto key = key_of(document);
        TTP_SAYS(task_text(key.task), "as much profit as you can within a time of 12");
        TTP_SAYS(appraisal_of(key), "The best possible profit is 10.");
        QCOMPARE(grade_attempt(key, {{0, 1, 0}, {0}}).ratio, 1.5);
        QCOMPARE(grade_attempt(key, {{0, 0}}).ratio, 2);
        TTP_SAYS(said(document, {{0, 2, 1, 0}, {0, 1}}), "Solved: You bring a profit of 10");
        TTP_SAYS(said(document, {{0, 1, 2, 0}, {0, 1}}), "24 is 12 over the budget of 12");
        TTP_SAYS(said(document, {{0, 2, 1, 0}, {0}}), "50% less than the best. You walk past");
        TTP_SAYS(said(document, {{0, 1, 2, 0}, {1}}), "opposite order");
        TTP_SAYS(said(document, {{0, 1, 0}, {0}}), "has time for more");
    }

    void an_unproven_key_learns_the_richer_answer() {
        auto key = key_of(within(12));
        key.proven = false;
        key.learn({.profit = 9, .time = 1});
        QCOMPARE(key.best.at(0).profit, 10);
        key.learn({.profit = 11, .time = 12});
        QCOMPARE(key.best.at(0).profit, 11);
    }

    void a_separate_end_is_named_and_kept() {
        io::Document document = homework();
        document.instance.end = 3;
        document.instance.items.pop_back();
        const auto key = key_of(document);
        TTP_SAYS(task_text(key.task), "bring a profit of at least 10 to Away");
        TTP_SAYS(hints_for(key).at(0), "all the way to the end");
        TTP_SAYS(said(document, {{0, 2, 1, 3}, {0, 1}}), "Solved");
        TTP_SAYS(said(document, {{0, 1, 2, 3}, {0, 1}}), "opposite order");
        TTP_SAYS(said(document, {{0, 2, 1, 0}, {0, 1}}), "Not a valid tour");
        document.exercise->kind = exercise::Kind::prediction;
        TTP_SAYS(refusal_of([&] { key_of(document); }), "separate end");
    }

    void a_goal_with_a_tour_asks_for_a_packing() {
        io::Document document = within(23);
        document.goal.tour = {0, 1, 2, 0};
        document.exercise.reset();
        const auto key = key_of(document);
        QVERIFY(key.task.terms.kind == exercise::Kind::packing && key.proven);
        QCOMPARE(key.best.at(0).profit, 5);
        TTP_SAYS(said(document, {{0, 2, 1, 0}, {0, 1}}), "not the given one");
        QVERIFY(exercise::students_copy(document, {}).exercise->tour == document.goal.tour);
        document.exercise = {.kind = exercise::Kind::prediction};
        TTP_SAYS(refusal_of([&] { key_of(document); }), "for a given one");
    }

    void the_key_is_the_optimum_and_greed_keeps_the_rules() {
        Random random(1);
        for (int round = 0; round < 60; ++round) {
            io::Document document{plain_instance(random, 5)};
            document.instance.end = random.below(5);
            document.instance.visit = round % 3 == 0 ? Visit::all : Visit::collected;
            const auto front = true_front(Model(share(document.instance)));
            const FrontPoint point = front[random.below(front.size())];
            document.goal = {.kind = ProblemKind::budget, .max_time = point.time * (1 + 1e-9)};
            const auto key = key_of(document);
            QVERIFY(key.proven);
            QCOMPARE(key.best.at(0).profit, point.profit);
            for (const Solution& greedy : greedy_answers(key.task)) {
                const exercise::Grade grade = grade_attempt(key, greedy);
                QVERIFY(grade.valid && (grade.meets_goal || greedy.items.empty()));
                QVERIFY(!verdict_on(key, grade).reason.empty());
            }
            document.goal.tour = key.best[0].tour;
            QCOMPARE(key_of(document).best.at(0).profit, point.profit);
        }
    }
};

TTP_TEST(BudgetExerciseTest)

} // namespace ttp::test

#include "budget_test.moc"
