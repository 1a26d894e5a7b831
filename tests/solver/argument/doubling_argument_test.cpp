#include "solver/argument/doubling_argument.hpp"
#include "solver/argument/symbols.hpp"
#include "solver/solve.hpp"
#include "tests/solver/argument/checks.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

#include <numbers>
#include <set>

namespace ttp::test {

class DoublingArgumentTest : public QObject {
    Q_OBJECT

    using Argument = argument::DoublingArgument;

    static Options in_base(DoublingBase base, double epsilon = 1) {
        return {.method = Method::paper,
                .epsilon = epsilon,
                .base = base,
                .threads = 1,
                .keep_trace = true};
    }

    static Argument argued(const Instance& instance, const Options& options,
                           const Goal& goal = {.kind = ProblemKind::wtsp}) {
        const Result result = solve({share(instance), goal}, options);
        return *argument::argue_doubling(result, *result.trace, goal, options);
    }

    /// Every load at which a staircase changes, and its neighbours.
    static std::set<Weight> loads_to_try(const Argument& proof) {
        std::set<Weight> loads{0, proof.tour.solution.weight};
        for (const argument::Tails* tails : {&proof.tour.tails, &proof.best, &proof.mean})
            for (const RemainingBound& step : tails->steps())
                loads.insert({step.load, std::min(step.load + 1, proof.tour.solution.weight)});
        return loads;
    }

    static QString fault_in(const Argument& proof, ChainReader& reader) {
        std::vector<argument::Chain> chains{proof.time_chain()};
        for (const Weight load : loads_to_try(proof)) {
            chains.insert(chains.end(), {proof.upper_chain(load), proof.whole_chain(load)});
            if (proof.place_of(proof.tour, load))
                chains.push_back(proof.lower_chain(load));
            if (proof.is_averaged())
                chains.push_back(proof.mean_chain(load));
        }
        for (const argument::Chain& chain : chains)
            if (QString fault = reader.fault_in(chain, proof.met); !fault.isEmpty())
                return fault;
        return {};
    }

    static Distance tail_by_definition(const std::vector<Leg>& way, Weight load) {
        Distance sum = 0;
        for (const Leg& leg : way)
            sum += leg.load >= load ? leg.distance : 0;
        return sum;
    }

private slots:
    void every_inequality_is_true_under_every_rule() {
        Random random(1);
        ChainReader reader;
        for (int trial = 0; trial < 250; ++trial) {
            Instance instance = awkward_instance(random, 6, 8);
            Goal goal{.kind = ProblemKind::wtsp, .items = std::vector<ItemId>()};
            for (ItemId id = 0; id < instance.items.size(); ++id)
                if (random.chance(0.85))
                    goal.items->push_back(id);
            Options options = in_base(trial % 2 == 0 ? DoublingBase::two : DoublingBase::e,
                                      trial % 3 == 0 ? 0.3 : 2);
            if (random.chance(0.5))
                options.traced_guess = random.below(4);
            const Argument proof = argued(instance, options, goal);
            QCOMPARE(fault_in(proof, reader), "");

            instance.start = proof.tour.solution.tour.front();
            QVERIFY(about_equal(proof.best.time(*proof.model),
                                fastest_tour(Model(share(instance), goal), *goal.items)));
            QVERIFY(about_equal(proof.tour.tails.time(*proof.model), proof.tour.solution.time));
            for (const Weight load : loads_to_try(proof)) {
                QVERIFY(
                    about_equal(proof.tour.tails.at(load), tail_by_definition(proof.legs, load)));
                QVERIFY(
                    about_equal(proof.best.at(load), tail_by_definition(proof.optimum_legs, load)));
            }
        }
        QVERIFY(reader.held > 5'000);
        QVERIFY(reader.broken > 0); // some matrices break the triangle inequality, and the proof
    }

    void the_offsets_are_those_of_the_run() {
        Random random(2);
        const Problem problem{share(plain_instance(random, 9)), {.kind = ProblemKind::wtsp}};
        const Options options = in_base(DoublingBase::e);
        const Result result = solve(problem, options);
        const Argument proof =
            *argument::argue_doubling(result, *result.trace, problem.goal, options);
        QCOMPARE(proof.offsets.size(), result.trace->guesses.size());
        Time sum = 0;
        for (std::size_t index = 0; index < proof.offsets.size(); ++index) {
            QCOMPARE(proof.offsets[index].offset, *result.trace->guesses[index].offset);
            QCOMPARE(proof.offsets[index].solution.time, result.trace->guesses[index].time);
            sum += result.trace->guesses[index].time;
            Distance budget = proof.unit * std::exp(proof.offsets[index].offset);
            while (budget < 2 * proof.best.at(1))
                budget *= std::numbers::e;
            QCOMPARE(proof.overshoot(proof.offsets[index], 1), budget / (2 * proof.best.at(1)));
        }
        QCOMPARE(proof.mean.time(*proof.model), sum / static_cast<double>(proof.offsets.size()));
        QCOMPARE(proof.time_chain().links().front().value, result.solutions.front().time);
    }

    void a_large_instance_is_held_against_the_lower_bound() {
        Random random(3);
        ChainReader reader;
        for (const DoublingBase base : {DoublingBase::two, DoublingBase::e}) {
            const Instance instance = plain_instance(random, 40);
            const Argument proof = argued(instance, in_base(base, 4));
            QVERIFY(!proof.optimum);
            QCOMPARE(proof.met & (argument::known_optimum | argument::exact_subroutines), 0U);
            QCOMPARE(fault_in(proof, reader), "");
            QVERIFY(proof.whole_chain(1).links().back().term.ends_with("L(W)"));
            QVERIFY(proof.best.at(1) > 0);
            for (const Weight load : loads_to_try(proof))
                QVERIFY(at_most(proof.best.at(load), proof.tour.tails.at(load)));
        }
    }

    void subtours_are_named_after_their_rounds() {
        Random random(4);
        for (int trial = 0; trial < 80; ++trial) {
            Options options = in_base(trial % 2 == 0 ? DoublingBase::two : DoublingBase::e);
            options.traced_guess = random.below(6);
            const Result result = solve(
                {share(awkward_instance(random, 6, 8)), {.kind = ProblemKind::wtsp}}, options);
            std::vector<std::string> expected;
            for (const paper::Step& step : result.trace->steps)
                if (step.line == paper::Line::doubling_append)
                    expected.push_back(
                        step.candidate.length_budget ? argument::indexed("ψ", step.round) : "r");
            QCOMPARE(argument::subtour_names(*result.model, result.trace->solution), expected);
        }
    }

    void a_stopped_search_gives_no_argument() {
        struct Stopper : Observer {
            bool stop_requested() const override { return true; }
        } stopper;
        const Problem problem{share(figure_one()), {.kind = ProblemKind::wtsp}};
        const Options options = in_base(DoublingBase::e);
        const Result result = solve(problem, options);
        QVERIFY(!argument::argue_doubling(result, *result.trace, problem.goal, options, &stopper));
    }
};

TTP_TEST(DoublingArgumentTest)

} // namespace ttp::test

#include "doubling_argument_test.moc"
