#include "solver/exact/label_sweep.hpp"
#include "solver/model/error.hpp"
#include "tests/solver/exact/cases.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

#include <atomic>

namespace ttp::test {
namespace {

/// Stops the run at a given poll, so that the place does not depend on the clock.
struct PollCounter : Observer {
    explicit PollCounter(int polls) : polls_left(polls) {}

    bool stop_requested() const override { return polls_left-- <= 0; }
    void on_progress(std::string_view /*phase*/, double fraction) override {
        fractions.push_back(fraction);
    }

    mutable std::atomic<int> polls_left;
    std::vector<double> fractions;
};

} // namespace

class LimitsTest : public QObject {
    Q_OBJECT

    static Instance plain(int locations, int items_each = 1) {
        Random random(1);
        return plain_instance(random, locations, items_each);
    }

    static QString refusal(const Instance& instance, const Goal& goal) {
        const ExactCase task(instance, goal);
        const bool is_endless = std::isinf(exact::estimated_seconds(task.request));
        try {
            exact::check_size(task.request);
        } catch (const Error& error) {
            return is_endless && error.kind() == ErrorKind::past_limit ? error.what()
                                                                       : "mislabelled";
        }
        return is_endless ? "endless" : "";
    }

private slots:
    void refusals_name_the_size_and_the_limit() {
        QCOMPARE(refusal(plain(24), {ProblemKind::pareto}), "");
        QCOMPARE(refusal(plain(24, 100), {ProblemKind::wtsp}), "");
        QCOMPARE(refusal(plain(20, 64), {ProblemKind::classic}), "");
        QVERIFY(refusal(plain(25), {ProblemKind::wtsp})
                    .contains("25 locations to consider, and the limit is 24"));
        QVERIFY(refusal(plain(21, 2), {ProblemKind::cttp}).contains("the limit is then 20"));
        QVERIFY(refusal(plain(3, 65), {ProblemKind::pareto}).contains("the limit is 64"));
        QVERIFY_THROWS_EXCEPTION(Error, ExactCase(plain(25), {ProblemKind::wtsp}).solve());
    }

    void only_what_matters_counts() {
        Instance instance = plain(2000);
        const Goal few{.kind = ProblemKind::wtsp, .items = {{3, 700, 1500}}};
        QCOMPARE(ExactCase(instance, few).solve().solutions.at(0).tour.size(), 5);

        instance.capacity = 500;
        for (Item& item : std::span(instance.items).subspan(8))
            if (item.location % 2 == 0)
                item.weight = 501;
            else
                item.profit = 0;
        QVERIFY(ExactCase(instance, {ProblemKind::pareto}).solve().proven);

        instance.start.reset();
        QVERIFY(refusal(instance, few).contains("start from, and the limit is 1000"));
        instance.visit = Visit::all;
        QVERIFY(refusal(instance, few).contains("2000 locations to consider"));
    }

    void a_stopped_run_has_an_answer_and_a_valid_bound() {
        for (int seed = 0; seed < 8; ++seed) {
            Random random(seed);
            Instance instance =
                seed < 4 ? plain_instance(random, 14) : plain_instance(random, 9, 4);
            instance.visit = seed % 2 == 0 ? Visit::all : Visit::collected;
            if (seed % 4 == 3)
                instance.start.reset();
            for (const ProblemKind kind : {ProblemKind::wtsp, ProblemKind::cttp,
                                           ProblemKind::pareto, ProblemKind::classic}) {
                const ExactCase task(instance, {kind, 300});
                const double optimum = objective(task.solve().solutions.at(0), instance.rent);
                for (int polls = 0;; polls += 1 + polls / 2) {
                    PollCounter observer(polls);
                    const auto answer = task.solve(1, &observer);
                    const Solution& last = answer.solutions.at(answer.solutions.size() - 1);
                    QVERIFY(evaluate(*task.model, last.tour, last.items) == last);
                    QVERIFY(kind != ProblemKind::cttp || last.profit >= 300);
                    QVERIFY(kind != ProblemKind::wtsp || last.items == task.request.items);
                    QVERIFY(kind != ProblemKind::classic ||
                            at_most(optimum, answer.objective_bound.value()));
                    if (answer.proven) {
                        QVERIFY(polls > 0);
                        QVERIFY(
                            about_equal(objective(answer.solutions[0], instance.rent), optimum));
                        break;
                    }
                }
            }
        }
    }

    void a_stopped_run_keeps_its_incumbent() {
        const ExactCase task(plain(12), {ProblemKind::cttp, 300});
        const auto best = task.solve().solutions;
        const auto answer = exact::solve(task.request, Run().within(0), best);
        QVERIFY(!answer.proven);
        QVERIFY(answer.solutions == best);
    }

    void too_many_hauls_end_the_run_unproven() {
        Instance instance = plain(2, 60);
        Random random(2);
        for (Item& item : instance.items)
            item.profit = item.weight = random.between(1, 1'000'000'000'000'000);
        instance.capacity = 15'000'000'000'000'000;
        const auto answer = ExactCase(instance, {ProblemKind::classic}).solve();
        QVERIFY(!answer.proven);
        QVERIFY(answer.solutions.at(0).profit > 0.999 * *instance.capacity);
        QVERIFY(objective(answer.solutions[0], instance.rent) <= answer.objective_bound.value());
    }

    void a_sweep_gives_up_at_its_memory_cap() {
        const ExactCase task(plain(7, 2), {ProblemKind::pareto});
        const Model& model = *task.model;
        const exact::SiteGraph graph(model, exact::useful_sites(task.request), 0);
        exact::LabelProblem problem{
            graph, model, {}, model.capacity(), exact::best_hauls(model, graph.end, true)};
        for (const exact::Site& site : graph.sites)
            problem.hauls.push_back(exact::best_hauls(model, site, site.items.empty()));
        const Run run;
        exact::CompletionBounds completion(problem, 1, 1, exact::CompletionBounds::lanes);
        QVERIFY(completion.fill(run));
        exact::SharedState shared(task.request, run, {});
        exact::SweepOrder order{problem,  nullptr,  {{&completion, -HUGE_VAL}},
                                HUGE_VAL, HUGE_VAL, 10'000};
        QVERIFY(!exact::sweep_labels(order, shared));
        order.most_bytes = 100'000'000;
        QVERIFY(exact::sweep_labels(order, shared));
        QVERIFY(task.is_answered_by(shared.solutions(), points_of(task.solve().solutions)));
    }

    void reports_progress() {
        PollCounter observer(1'000'000);
        QVERIFY(ExactCase(plain(9, 3), {ProblemKind::pareto}).solve(1, &observer).proven);
        QVERIFY(!observer.fractions.empty());
        QVERIFY(std::ranges::is_sorted(observer.fractions));
        QVERIFY(observer.fractions.front() >= 0 && observer.fractions.back() <= 1);
    }
};

TTP_TEST(LimitsTest)

} // namespace ttp::test

#include "limits_test.moc"
