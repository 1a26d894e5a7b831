#include "solver/paper/single_items.hpp"
#include "solver/subroutines/knapsack.hpp"
#include "tests/solver/paper/ask.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

#include <atomic>

namespace ttp::test {

class SweepTest : public QObject {
    Q_OBJECT

    struct Watcher : Observer {
        void on_progress(std::string_view /*phase*/, double fraction) override {
            progress = fraction;
        }
        void on_improvement(const Result& so_far) override {
            reports.push_back(so_far.solutions.front());
        }
        bool stop_requested() const override { return ++polls > patience; }

        double progress = 0;
        std::vector<Solution> reports;
        int patience = INT_MAX;
        mutable std::atomic<int> polls = 0;
    };

    static std::vector<Goal> every_goal(const Instance& instance) {
        const Model model(share(instance));
        const Profit most = subroutines::best_packing(model.items(), model.capacity(), {}).profit;
        return {all_items, profit_of(most), whole_front, {.kind = ProblemKind::classic}};
    }

private slots:
    void larger_instances_get_valid_tours_with_enough_profit_on_any_thread_count() {
        Random random(1);
        for (int trial = 0; trial < 10; ++trial) {
            const Instance instance = awkward_instance(random, 30, 45);
            for (const Goal& goal : every_goal(instance)) {
                const Asked asked(instance, goal);
                QVERIFY(asked.is_valid());
                QVERIFY(10 * asked.tour().profit >= goal.target_profit);
                if (goal.kind != ProblemKind::classic)
                    QVERIFY(Asked(instance, goal, {.threads = 3}).answer.solutions ==
                            asked.answer.solutions);
            }
        }
    }

    void classic_is_the_best_point_of_the_front() {
        Random random(2);
        Instance instance = plain_instance(random, 12);
        instance.rent = 0.4;
        const Solution best = Asked(instance, {.kind = ProblemKind::classic}).tour();
        const std::vector<Solution> front = Asked(instance, whole_front).answer.solutions;
        QVERIFY(best.profit > 0 && best.guarantee == Guarantee::none);
        QVERIFY(best == *std::ranges::max_element(
                            front, {}, [](const Solution& tour) { return objective(tour, 0.4); }));
    }

    void a_thinned_front_claims_no_theorem() {
        Random random(3);
        const Asked asked(plain_instance(random, 12), whole_front, {.max_points = 3});
        QCOMPARE(asked.answer.solutions.size(), 3);
        QVERIFY(asked.answer.notes.empty());
    }

    void the_empty_round_visits_the_rest_before_any_load() {
        Random random(4);
        Instance instance = plain_instance(random, 30);
        instance.visit = Visit::all;
        const Asked asked(instance, profit_of(800));
        const Subtour& round = asked.tour().subtours.front();
        QCOMPARE(round.source, SubtourSource::empty_round);
        QCOMPARE(round.stops.size() + asked.tour().items.size(), 29);
        QVERIFY(std::equal(round.stops.begin(), round.stops.end(), asked.tour().tour.begin() + 1));
    }

    void a_sample_of_starts_is_admitted() {
        Random random(5);
        Instance instance = plain_instance(random, 300);
        instance.items.resize(5);
        instance.start.reset();
        const Asked asked(instance, profit_of(50));
        QCOMPARE(asked.tour().guarantee, Guarantee::none);
        QCOMPARE(asked.answer.notes, std::vector<std::string>{
                                         "The paper's method tried 5 of the 300 possible starts."});
    }

    void thousands_of_items_on_the_start_are_quick() {
        Random random(6);
        Instance instance = plain_instance(random, 6);
        instance.start_items = StartItems::first;
        instance.capacity = 500'000;
        while (instance.items.size() < 3000)
            instance.items.push_back({0, random.between(1, 1000), random.between(1, 1000)});
        const Asked asked(instance, profit_of(600'000));
        QVERIFY(asked.is_valid() && asked.tour().profit >= 60'000);
    }

    void a_long_tail_of_single_trips_is_listed_as_one() {
        const Instance instance = on_a_line(std::vector<LineItem>(1500, {1, 1, 1}), "1", 1400);
        const Asked asked(instance, whole_front, {.epsilon = 50, .keep_trace = true});
        const std::size_t last = asked.answer.trace->guesses.size() - 1;
        const Asked traced(instance, whole_front,
                           {.epsilon = 50, .keep_trace = true, .traced_guess = last});
        const Solution& tour = traced.answer.trace->candidates->single_items;
        QCOMPARE(tour.subtours.size(), paper::most_listed_trips + 1);
        QCOMPARE(tour.subtours.back().items.size(), tour.items.size() - paper::most_listed_trips);
    }

    void progress_and_better_answers_are_reported() {
        Random random(7);
        const Instance instance = plain_instance(random, 25);
        for (const Goal& goal : {all_items, profit_of(700)}) {
            Watcher watcher;
            const Asked asked(instance, goal, {}, &watcher);
            QVERIFY(watcher.progress >= 0.99);
            QVERIFY(std::ranges::is_sorted(watcher.reports, std::greater(), &Solution::time));
            QCOMPARE(watcher.reports.back().time, asked.tour().time);
        }
    }

    void a_stop_at_any_moment_leaves_a_valid_answer_without_a_theorem() {
        Random random(8);
        for (const int locations : {9, 40}) {
            Instance instance = plain_instance(random, locations);
            instance.visit = Visit::all;
            for (const Goal& goal : every_goal(instance))
                for (int patience = 0; patience < 3000; patience = 3 * patience + 1) {
                    Watcher watcher;
                    watcher.patience = patience;
                    const Asked asked(instance, goal, {.threads = 2}, &watcher);
                    QVERIFY(asked.is_valid());
                    QVERIFY(10 * asked.tour().profit >= goal.target_profit);
                    QVERIFY(goal != all_items || asked.tour().items.size() == locations - 1);
                    QVERIFY(watcher.polls <= patience || asked.tour().guarantee == Guarantee::none);
                }
        }
    }
};

TTP_TEST(SweepTest)

} // namespace ttp::test

#include "sweep_test.moc"
