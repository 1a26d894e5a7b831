#include "solver/argument/symbols.hpp"
#include "solver/argument/two_tour_argument.hpp"
#include "solver/solve.hpp"
#include "tests/solver/argument/checks.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

class TwoTourArgumentTest : public QObject {
    Q_OBJECT

    using Argument = argument::TwoTourArgument;

    static Options by_the_paper(double epsilon) {
        return {.method = Method::paper, .epsilon = epsilon, .threads = 1, .keep_trace = true};
    }

    static Problem reaching(const Instance& instance, Profit target) {
        return {share(instance), {.kind = ProblemKind::cttp, .target_profit = target}};
    }

    static Argument argued(const Problem& problem, const argument::Rival& rival, double epsilon) {
        return *argument::argue_two_tours(solve(problem, by_the_paper(epsilon)), ProblemKind::cttp,
                                          problem.goal.target_profit, rival, by_the_paper(epsilon));
    }

    static QString fault_in(const Argument& proof, ChainReader& reader) {
        if (!proof.has_profit_to_share())
            return {};
        std::vector<argument::Chain> chains{proof.rectangle_chain(),
                                            proof.guess_chain(),
                                            proof.inner_chain(),
                                            proof.boundary_chain(),
                                            proof.time_chain(SubtourSource::intervals),
                                            proof.time_chain(SubtourSource::single_items)};
        for (const auto& more : {proof.profit_chains(), proof.answer_chains()})
            chains.insert(chains.end(), more.begin(), more.end());
        for (const argument::Chain& chain : chains)
            if (QString fault = reader.fault_in(chain, proof.met); !fault.isEmpty())
                return fault;
        return {};
    }

    /// Figure 2: on every leg, the rectangles above it reach no higher than f.
    static bool rectangles_lie_under_f(const argument::Cut& cut) {
        Distance left = 0;
        for (auto leg = cut.legs.rbegin(); leg != cut.legs.rend(); ++leg) {
            left += leg->distance;
            for (const argument::Cut::Interval& interval : cut.intervals)
                if (leg->distance > 0 && interval.tail >= left && interval.pace > leg->slowdown &&
                    !about_equal(left - leg->distance, left))
                    return false;
        }
        return true;
    }

private slots:
    void every_inequality_is_true_under_every_rule() {
        Random random(1);
        ChainReader reader;
        for (int trial = 0; trial < 300; ++trial) {
            const Instance instance = awkward_instance(random, 5, 7);
            const std::vector<FrontPoint> front = true_front(Model(share(instance)));
            const Problem problem = reaching(instance, random.between(0, front.back().profit));
            const Argument proof =
                argued(problem, *argument::find_rival(problem), trial % 4 == 0 ? 1 : 4);
            QCOMPARE(fault_in(proof, reader), "");
            QVERIFY(proof.rival.is_optimal);
            if (proof.model->metric().obeys_triangle_inequality())
                QCOMPARE(proof.met & Argument::ninths_need, Argument::ninths_need);
            QVERIFY(about_equal(proof.rival.tour.time, least_time(front, proof.target)));
            QVERIFY(rectangles_lie_under_f(proof.cut));
            QCOMPARE(proof.cut.inner_profit + proof.cut.boundary_profit + proof.guess.start_profit,
                     proof.cut.tour.profit);
        }
        QVERIFY(reader.held > 2'000);
    }

    /// With few items B holds most of the profit, so the other case needs many and a gentle f.
    void the_argument_relies_on_either_tour() {
        Random random(2);
        ChainReader reader;
        std::map<SubtourSource, int> relied_on;
        for (int trial = 0; trial < 20; ++trial) {
            Instance instance = plain_instance(random, 7, 2);
            instance.capacity.reset();
            instance.visit = trial % 2 == 0 ? Visit::all : Visit::collected;
            instance.slowdown = {.kind = SlowdownKind::exponential,
                                 .growth = trial % 4 < 2 ? 2.5 : 40};
            const Problem problem =
                reaching(instance, largest_profit(Model(share(instance))) * 4 / 5);
            const Argument proof = argued(problem, *argument::find_rival(problem), 4);
            QCOMPARE(fault_in(proof, reader), "");
            ++relied_on[proof.relied_on()];
        }
        QCOMPARE(reader.broken, 0);
        QVERIFY(relied_on[SubtourSource::intervals] >= 3);
        QVERIFY(relied_on[SubtourSource::single_items] >= 3);
    }

    void a_front_covers_the_best_tour_for_any_of_its_profits() {
        Random random(3);
        ChainReader reader;
        for (int trial = 0; trial < 70; ++trial) {
            const Instance instance = awkward_instance(random, 5, 6);
            const Result front = solve({share(instance), {}}, by_the_paper(4));
            const Profit profit = front.solutions[random.below(front.solutions.size())].profit;
            const Argument proof = *argument::argue_two_tours(
                front, ProblemKind::pareto, profit,
                *argument::find_rival(reaching(instance, profit)), by_the_paper(4));
            QCOMPARE(fault_in(proof, reader), "");
            QVERIFY(std::ranges::count(front.solutions, proof.answer) == 1);
        }
        QVERIFY(reader.held > 400);
    }

    void heuristics_and_an_unproven_rival_promise_less() {
        Random random(4);
        ChainReader reader;
        for (int trial = 0; trial < 4; ++trial) {
            Instance instance = plain_instance(random, 30, 2);
            instance.visit = trial % 2 == 0 ? Visit::all : Visit::collected;
            const Problem problem = reaching(instance, largest_profit(Model(share(instance))) / 2);
            const argument::Rival rival{solve(problem, {.iterations = 5}).solutions.front(), false};
            const Argument proof = argued(problem, rival, 4);
            QCOMPARE(proof.met & argument::exact_subroutines, 0U);
            QCOMPARE(fault_in(proof, reader), "");
            QCOMPARE(proof.answer_chains().back().links().back().term, "(9 + ε)·time(π*)");
        }
    }

    void figure_one_by_hand() {
        // The tour r, a, b, r has legs of 4, 3 and 1 under loads of 0, 1 and 4, and f is W + 1.
        const Model model(share(figure_one()));
        const std::vector<Weight> thresholds{0, 0, 2, 6};
        const argument::Cut cut =
            argument::cut_at(model, evaluate(model, {0, 1, 2, 0}, {0, 1}), thresholds);
        QCOMPARE(cut.interval_of_leg, std::vector({-1, 1, 2}));
        QCOMPARE(cut.boundary.size(), 2);
        QCOMPARE(cut.boundary_profit, 3);
        QCOMPARE(cut.rectangles(), 0.5 * 4 + 1 * 4 + 2 * 1);
    }

    void subtours_are_named_after_their_intervals() {
        Random random(5);
        int named = 0;
        for (int trial = 0; trial < 80; ++trial) {
            const Result result =
                solve({share(awkward_instance(random, 5, 7)), {}}, by_the_paper(4));
            std::vector<std::string> expected;
            for (const paper::Step& step : result.trace->steps)
                if (step.line == paper::Line::intervals_append)
                    expected.push_back(argument::indexed("ψ", step.round));
            std::vector<std::string> names =
                argument::subtour_names(*result.model, result.trace->candidates->intervals);
            std::erase(names, "τ");
            QCOMPARE(names, expected);
            named += static_cast<int>(names.size());
        }
        QVERIFY(named > 20);
    }
};

TTP_TEST(TwoTourArgumentTest)

} // namespace ttp::test

#include "two_tour_argument_test.moc"
