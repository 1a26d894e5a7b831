#include "app/studio/lesson/lessons.hpp"
#include "solver/model/evaluate.hpp"
#include "solver/model/theorem_factor.hpp"
#include "solver/paper/trace.hpp"
#include "solver/solve.hpp"
#include "tests/studio/lesson/claims.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QDir>

#define TTP_ALL_CHECKED(lesson) QCOMPARE((lesson).problems().join("; "), "")

namespace ttp::test {

class LessonClaimsTest : public QObject {
    Q_OBJECT

    static Distance shortest_distance(Claims lesson) {
        lesson.document.instance.slowdown = {.kind = SlowdownKind::constant};
        return lesson.answer().distance;
    }
    static Solution turned_round(const Claims& lesson, Solution solution) {
        std::ranges::reverse(solution.tour);
        return evaluate(Model(share(lesson.document.instance)), solution.tour, solution.items);
    }
    static LocationId last_stop(const Solution& solution) { return solution.tour.rbegin()[1]; }

private slots:
    void every_lesson_is_checked_in_this_folder() {
        QByteArray tests;
        for (const QFileInfo& entry :
             QDir(TTP_SOURCE_DIR "/tests/studio/lesson").entryInfoList({"*_test.cpp"}))
            if (QFile file(entry.filePath()); file.open(QIODevice::ReadOnly))
                tests += file.readAll();
        QVERIFY(!studio::lessons().empty());
        for (const auto& lesson : studio::lessons()) {
            const QByteArray name = QFileInfo(lesson.path).baseName().toUtf8();
            QVERIFY2(tests.contains("Claims lesson(\"" + name + "\")"), name);
        }
    }

    void meet_the_thief() {
        Claims lesson("1-meet-the-thief");
        const Result result = lesson.solved();
        const Solution& best = result.solutions.front();
        QCOMPARE(best.guarantee, Guarantee::optimal);
        QCOMPARE(best.tour, lesson.tour({"Ring", "Painting"}).tour);
        const std::vector<Leg> way = legs(*result.model, best.tour, best.items);
        lesson.says("holds a weight of %1.", result.model->capacity());
        lesson.says("adds %1 to", result.model->f(1) - result.model->f(0));
        lesson.says("way to a profit of %1.", best.profit);
        lesson.says("legs are %1, %2 and %3 long,", way[0].distance, way[1].distance,
                    way[2].distance);
        lesson.says("%1 × %2 + %3 × %4 + %5 × %6 = %7.", way[0].distance, way[0].slowdown,
                    way[1].distance, way[1].slowdown, way[2].distance, way[2].slowdown, best.time);
        lesson.follow("See the answer");
        lesson.says("profit of %1, then click Home. Can you do it in a time of %2?",
                    lesson.answer().profit, lesson.answer().time);
        TTP_ALL_CHECKED(lesson);
    }

    void direction() {
        Claims lesson("2-direction");
        const Solution best = lesson.answer();
        const Weight anvil = lesson.item("Anvil").weight;
        QCOMPARE(last_stop(best), lesson.location("Anvil"));
        QCOMPARE(best.distance, shortest_distance(lesson));
        lesson.says("it is %1 long", best.distance);
        lesson.says("weighs %1, and all the rest together only %2.", anvil, best.weight - anvil);
        lesson.says("a time of %1.", best.time);
        lesson.says("roads take %1.", turned_round(lesson, best).time);
        TTP_ALL_CHECKED(lesson);

        lesson.document.instance.locations[lesson.location("Anvil")].position = {0, 40};
        QVERIFY(lesson.answer().distance > shortest_distance(lesson));
    }

    void shortest_tour() {
        Claims lesson("3-shortest-tour");
        const Solution shortest = lesson.kept_run();
        const Solution fastest = lesson.answer();
        QCOMPARE(shortest.distance, shortest_distance(lesson));
        QVERIFY(shortest.time <= turned_round(lesson, shortest).time);
        QCOMPARE(shortest.tour[1], lesson.location("Anvil"));
        QCOMPARE(last_stop(shortest), lesson.location("Safe"));
        QCOMPARE(last_stop(fastest), lesson.location("Safe"));
        QCOMPARE(lesson.item("Safe").weight, lesson.item("Anvil").weight);
        lesson.says("weigh %1 each", lesson.item("Safe").weight);
        lesson.says("is %1 long", shortest.distance);
        lesson.says("At best it takes %1.", shortest.time);
        lesson.says("longer, at %1, yet it takes only %2.", fastest.distance, fastest.time);
        lesson.says("the Safe a weight of %1 and", lesson.item("Safe").weight = 1);
        QCOMPARE(lesson.answer().distance, shortest.distance);
        TTP_ALL_CHECKED(lesson);
    }

    void best_knapsack() {
        Claims lesson("4-best-knapsack");
        const Instance& instance = lesson.document.instance;
        const Solution knapsack = lesson.kept_run();
        const Solution best = lesson.answer();
        QCOMPARE(knapsack.profit, largest_profit(Model(share(instance))));
        QCOMPARE(knapsack, lesson.tour({"Coins", "Gold"}));
        QVERIFY(best.weight < *instance.capacity);
        lesson.says("pays %1 for", instance.rent);
        lesson.says("holds a weight of %1,", *instance.capacity);
        lesson.says("worth %1.", knapsack.profit);
        lesson.says("takes %1, which leaves just %2.", knapsack.time,
                    objective(knapsack, instance.rent));
        lesson.says("profit of %1 close to Home. It takes %2 and leaves %3,", best.profit,
                    best.time, objective(best, instance.rent));
        lesson.follow("Lower the rent");
        lesson.says("rent to %1.", instance.rent);
        QCOMPARE(lesson.answer().tour, knapsack.tour);
        lesson.follow("Raise it");
        lesson.says("Raise it to %1.", instance.rent);
        QVERIFY(lesson.answer().items.empty());
        TTP_ALL_CHECKED(lesson);
    }

    void doubling() {
        Claims lesson("5-doubling");
        const Solution paper = lesson.answer();
        const std::vector<Subtour>& loops = paper.subtours;
        QCOMPARE(loops.size(), 4);
        QVERIFY(std::ranges::is_sorted(loops, std::greater(), &Subtour::length));
        lesson.says("at most %1 long", *loops[3].length_budget);
        lesson.says("to %1, %2 and %3,", *loops[2].length_budget, *loops[1].length_budget,
                    *loops[0].length_budget);
        lesson.says("This tour takes %1.", paper.time);
        lesson.follow("Solve exactly");
        lesson.says("the best takes %1.", lesson.answer().time);
        lesson.follow("go back");
        QCOMPARE(lesson.answer().tour, paper.tour);
        TTP_ALL_CHECKED(lesson);
    }

    void two_tours() {
        Claims lesson("6-two-tours");
        const auto trace = lesson.solved().trace;
        const std::vector<Weight>& loads = trace->thresholds;
        const paper::Candidates& both = *trace->candidates;
        const Goal& goal = lesson.document.goal;
        QCOMPARE(both.winner, SubtourSource::intervals);
        QCOMPARE(both.intervals.subtours.size(), 3);
        QVERIFY(std::ranges::is_sorted(both.intervals.subtours, std::greater(), &Subtour::length));
        for (std::size_t end = 1; end < loads.size(); ++end)
            QVERIFY(lesson.item("Safe").weight > loads[end] - loads[end - 1]);
        QCOMPARE(std::lround(goal.target_profit / trace->guesses[trace->traced].least_profit), 9);
        lesson.says("only about a ninth of it");
        lesson.says("a profit of %1,", goal.target_profit);
        lesson.says("up to %1, up to %2, up to %3,", loads[1], loads[2], loads[3]);
        lesson.says("the Safe at %1.", lesson.item("Safe").weight);
        lesson.says("with %1 against %2.", both.intervals.profit, both.single_items.profit);

        lesson.follow("Ask for");
        const auto richer = lesson.solved().trace;
        QCOMPARE(richer->candidates->winner, SubtourSource::single_items);
        QVERIFY(std::ranges::count(richer->solution.tour, lesson.location("Safe")) == 1);
        QVERIFY(both.intervals.profit < richer->guesses[richer->traced].least_profit);
        lesson.says("Ask for %1. Now %2 is", goal.target_profit, both.intervals.profit);
        lesson.says("wins with %1.", richer->solution.profit);
        lesson.follow("Go back");
        QCOMPARE(lesson.answer().tour, trace->solution.tour);
        TTP_ALL_CHECKED(lesson);
    }

    void front() {
        Claims lesson("7-front");
        const std::vector<Solution> points = lesson.solved().solutions;
        const Solution& all = points.back();
        // The knee lies farthest above the straight line between the ends.
        const Solution& knee = *std::ranges::max_element(points, {}, [&](const Solution& point) {
            return objective(point, static_cast<double>(all.profit) / all.time);
        });
        QVERIFY(points.front().items.empty());
        QVERIFY(all.profit < 2 * knee.profit);
        QVERIFY(all.time > 9 * knee.time && all.time < 10 * knee.time);
        lesson.says("shows all %1.", points.size());
        lesson.says("profit of %1 takes only %2.", knee.profit, knee.time);
        lesson.says("All %1 take %2: less than twice the profit for over nine times", all.profit,
                    all.time);
        constexpr Time budget = 150;
        lesson.says("Within %1, the best profit is %2.", budget,
                    std::ranges::upper_bound(points, budget, {}, &Solution::time)[-1].profit);
        lesson.follow("Ask for the most profit");
        QCOMPARE(lesson.document.goal.max_time, budget);
        lesson.says("most profit within %1:", budget);
        lesson.says("takes only %1,", lesson.answer().time);
        TTP_ALL_CHECKED(lesson);
    }

    void guarantees() {
        Claims lesson("8-guarantees");
        const Goal& goal = lesson.document.goal;
        const double promised = theorem_factor(ProblemKind::wtsp, lesson.document.options);
        const double factor = theorem_factor(ProblemKind::cttp, lesson.document.options);
        const Solution paper = lesson.answer();
        QVERIFY(paper.time / *paper.lower_bound < promised / 3);
        lesson.says("about %1 times", std::round(10 * promised) / 10);
        lesson.says("This tour takes %1,", paper.time);
        lesson.says("at most %1 times the best time, and a tenth", factor);

        lesson.follow("solve exactly");
        const Time best = lesson.answer().time;
        QVERIFY(*paper.lower_bound <= best);
        lesson.says("takes %1, so the paper’s tour was %2% slower", best,
                    std::round(100 * (paper.time / best - 1)));

        lesson.follow("Ask the paper");
        const Solution modest = lesson.answer();
        QCOMPARE(modest.guarantee, Guarantee::theorem);
        QVERIFY(factor * static_cast<double>(modest.profit) >= goal.target_profit);
        lesson.says("profit of %1. It brings just %2,", goal.target_profit, modest.profit);
        lesson.follow("Ask the Refined");
        QCOMPARE(lesson.answer().profit, goal.target_profit);
        lesson.says("brings all %1.", goal.target_profit);
        TTP_ALL_CHECKED(lesson);
    }
};

TTP_TEST(LessonClaimsTest)

} // namespace ttp::test

#include "lesson_claims_test.moc"
