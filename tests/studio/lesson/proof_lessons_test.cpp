#include "solver/argument/doubling_argument.hpp"
#include "solver/argument/two_tour_argument.hpp"
#include "tests/studio/lesson/claims.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

#include <cmath>
#include <numbers>

namespace ttp::test {

/// The lessons on the proofs, ticked off against the numbers that the Proof view shows.
class ProofLessonsTest : public QObject {
    Q_OBJECT

    static argument::DoublingArgument doubling_in(const Claims& lesson) {
        const Result result = lesson.solved();
        return *argument::argue_doubling(result, *result.trace, lesson.document.goal,
                                         lesson.document.options);
    }
    static argument::TwoTourArgument two_tours_in(const Claims& lesson) {
        const io::Document& document = lesson.document;
        return *argument::argue_two_tours(
            lesson.solved(), ProblemKind::cttp, document.goal.target_profit,
            *argument::find_rival({share(document.instance), document.goal}), document.options);
    }
    /// Ascending.
    static std::vector<Distance> budgets_of(const Solution& tour) {
        std::vector<Distance> budgets;
        for (const Subtour& loop : tour.subtours)
            budgets.insert(budgets.begin(), *loop.length_budget);
        return budgets;
    }
    static Weight opening_load(const argument::DoublingArgument& proof) {
        return argument::largest_lag(proof.tour.tails, proof.best).load;
    }
    static double to_hundredths(double value) { return std::round(100 * value) / 100; }

private slots:
    void why_eight() {
        Claims lesson("9-why-eight");
        const argument::DoublingArgument proof = doubling_in(lesson);
        const Solution& tour = proof.tour.solution;
        const std::vector<Distance> budgets = budgets_of(tour);
        const Weight load = opening_load(proof);
        QCOMPARE(budgets.size(), 4);
        QCOMPARE(lesson.answer().guarantee, Guarantee::theorem);
        lesson.says("budget: %1, %2, %3 and %4.", budgets[0], budgets[1], budgets[2], budgets[3]);
        lesson.says("at most %1 times", proof.factor());
        lesson.says("takes %1 against %2.", tour.time, proof.optimum->time);
        lesson.says("say %1.", load);
        lesson.says("ours is %1 long, and the best tour’s only %2.", proof.tour.tails.at(load),
                    proof.best.at(load));

        const auto place = *proof.place_of(proof.tour, load);
        QCOMPARE(argument::tail_stops(proof.legs, load).front(), lesson.location("Bust"));
        lesson.says("reaches %1 at the Bust, on the loop with the budget %2.", load, place.budget);
        lesson.says("add up to %1 + %2 + %3,", place.budget, budgets[1], budgets[0]);

        QCOMPARE(argument::tail_stops(proof.optimum_legs, load),
                 std::vector({lesson.location("Harp"), lesson.location("Home")}));
        lesson.says("here to %1.", proof.lower_chain(load).links()[1].value);
        lesson.says("a weight of %1. The budgets up to %2 found only %3, so it cannot have fitted "
                    "into %4. And our budget of %5 is",
                    lesson.item("Harp").weight, budgets[1],
                    tour.weight - tour.subtours[place.subtour].interval_to, budgets[1],
                    place.budget);

        lesson.follow("Make weight hurt more");
        const argument::DoublingArgument steeper = doubling_in(lesson);
        QVERIFY(steeper.tour.solution.time > tour.time);
        for (std::size_t loop = 0; loop < budgets.size(); ++loop)
            QVERIFY(std::ranges::is_permutation(steeper.tour.solution.subtours[loop].stops,
                                                tour.subtours[loop].stops));
        QVERIFY(steeper.time_chain().holds());
        QCOMPARE(lesson.problems().join("; "), "");
    }

    void why_2e() {
        Claims lesson("10-why-2e");
        QCOMPARE(lesson.document.instance.items, Claims("9-why-eight").document.instance.items);
        const argument::DoublingArgument proof = doubling_in(lesson);
        const Weight load = opening_load(proof);
        lesson.says("e ≈ %1.", proof.base);
        lesson.says("At a load of %1 that takes a budget of %2.", load, 2 * proof.best.at(load));
        lesson.says("tries %1 evenly", proof.offsets.size());
        std::vector<double> overshoots;
        overshoots.reserve(proof.offsets.size());
        for (const auto& tour : proof.offsets)
            overshoots.push_back(to_hundredths(proof.overshoot(tour, load)));
        lesson.says("factors from %1 to %2.", std::ranges::min(overshoots),
                    std::ranges::max(overshoots));

        // In base β the overshoot averages (β − 1) ÷ ln β, and the product is 2β ÷ ln β.
        lesson.says("average is e − 1.");
        lesson.says("e/(e − 1), the overshoot e − 1, and closing the tail into a loop 2.");
        lesson.says("product is 2e, about %1.", to_hundredths(2 * std::numbers::e));
        for (const double base : {2.0, 2.7, 2.75, 3.0})
            QVERIFY(2 * base / std::log(base) > 2 * std::numbers::e);
        lesson.says("take %1 on average.", proof.mean.time(*proof.model));
        lesson.says("It takes %1.", lesson.answer().time);

        lesson.follow("Go back to doubling");
        lesson.says("a factor of %1 in place of %2.", to_hundredths(proof.factor()),
                    doubling_in(lesson).factor());
        lesson.says("which takes %1.", lesson.answer().time);
        QCOMPARE(lesson.problems().join("; "), "");
    }

    void why_nine() {
        Claims lesson("11-why-nine");
        const argument::TwoTourArgument proof = two_tours_in(lesson);
        const argument::Cut& cut = proof.cut;
        QVERIFY(proof.rival.is_optimal);
        lesson.says("P of %1.", proof.target);
        lesson.says("a time of %1.", proof.rival.tour.time);
        QCOMPARE(cut.intervals.size(), 3);
        lesson.says("here %1 and %2.", cut.intervals[1].from, cut.intervals[2].from);
        std::vector<LocationId> boundary;
        boundary.reserve(cut.boundary.size());
        for (const argument::Cut::Boundary& member : cut.boundary)
            boundary.push_back(proof.model->item(member.item).location);
        QCOMPARE(boundary, std::vector({lesson.location("Key"), lesson.location("Vase"),
                                        lesson.location("Bust")}));
        lesson.says("worth %1. The others, A, are worth %2.", cut.boundary_profit,
                    cut.inner_profit);
        lesson.says("%1 in all.", cut.rectangles());
        QCOMPARE(proof.relied_on(), SubtourSource::intervals);
        lesson.says("a profit of %1 in a time of %2.", proof.answer.profit, proof.answer.time);

        lesson.follow("Ask for only");
        const argument::TwoTourArgument less = two_tours_in(lesson);
        lesson.says("Ask for only %1.", less.target);
        QVERIFY(less.cut.boundary_profit > less.cut.inner_profit);
        QCOMPARE(less.relied_on(), SubtourSource::single_items);
        QCOMPARE(lesson.problems().join("; "), "");
    }

    void doubling_loses() {
        Claims lesson("12-doubling-loses");
        const argument::DoublingArgument proof = doubling_in(lesson);
        const Solution& tour = proof.tour.solution;
        const std::vector<Distance> budgets = budgets_of(tour);
        const LocationId anvil = lesson.location("Anvil");
        lesson.says("takes %1, and the best takes %2. That is more than %3 times", tour.time,
                    proof.optimum->time, std::floor(tour.time / proof.optimum->time));
        lesson.says("weighs %1, and each of the other items %2.", lesson.item("Anvil").weight,
                    static_cast<double>(tour.weight - lesson.item("Anvil").weight) /
                        static_cast<double>(tour.items.size() - 1));
        QCOMPARE(budgets.size(), 4);
        lesson.says("length: %1, %2, %3 and %4.", budgets[0], budgets[1], budgets[2], budgets[3]);
        lesson.says("back is %1 long. It just misses the budget of %2,",
                    2 * proof.model->distance(0, anvil), budgets[2]);
        const Weight load = opening_load(proof);
        QCOMPARE(argument::tail_stops(proof.legs, load).front(), anvil);
        QCOMPARE(argument::tail_stops(proof.optimum_legs, load).front(), anvil);
        lesson.says("our tail is %1 long.", proof.tour.tails.at(load));
        lesson.says("its tail is %1.", proof.best.at(load));
        QVERIFY(proof.whole_chain(load).holds());
        lesson.says("stays below %1.", proof.factor());

        Claims nearer = lesson;
        nearer.document.instance.locations[anvil].position.x += 2;
        QVERIFY(nearer.answer().time < tour.time * 2 / 3);
        lesson.follow("Use base e");
        lesson.says("falls to %1.", lesson.answer().time);
        QCOMPARE(lesson.problems().join("; "), "");
    }
};

TTP_TEST(ProofLessonsTest)

} // namespace ttp::test

#include "proof_lessons_test.moc"
