#include "solver/paper/trace.hpp"

#include "tests/solver/paper/ask.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

using paper::Line;
using paper::Outcome;

class TraceTest : public QObject {
    Q_OBJECT

    static bool tells_what_remains(const paper::Trace& trace, const Model& model) {
        for (std::size_t index = 0; index < trace.steps.size(); ++index) {
            Weight weight = 0;
            const std::vector<ItemId> free = trace.remaining(index);
            for (const ItemId item : free)
                weight += model.item(item).weight;
            if (free.size() != trace.steps[index].remaining_count ||
                weight != trace.steps[index].remaining_weight)
                return false;
        }
        return true;
    }

    /// Whether the figures of a step bear out its outcome.
    static bool is_borne_out(const paper::Step& step) {
        const Subtour& loop = step.candidate;
        const bool accepted = step.outcome == Outcome::accepted;
        const auto profit = static_cast<double>(loop.profit);
        switch (step.line) {
        case Line::doubling_quota:
            return at_most(loop.length, *loop.length_budget) &&
                   loop.weight <= step.weight_bound.value_or(loop.weight);
        case Line::intervals_try:
            return loop.length <= *loop.length_budget &&
                   loop.weight <= loop.interval_to - loop.interval_from &&
                   (!step.threshold || (accepted ? at_most(*step.threshold * loop.time, profit)
                                                 : at_most(profit, *step.threshold * loop.time)));
        case Line::singles_deadline:
            return accepted == step.deadline.has_value() &&
                   (!accepted || at_most(loop.time, *step.time_limit));
        case Line::intervals_append:
        case Line::singles_append:
            return accepted == loop.kept && accepted == (*step.tour_time <= *step.time_limit);
        default: return true;
        }
    }

private slots:
    void the_steps_are_those_that_made_the_answer() {
        Random random(1);
        for (int trial = 0; trial < 120; ++trial) {
            const Instance instance =
                awkward_instance(random, trial % 10 < 2 ? 25 : 6, trial % 10 < 2 ? 30 : 7);
            const Profit some =
                Asked(instance, whole_front, {.epsilon = 20}).answer.pool.back().profit;
            const Asked asked(instance, trial % 2 == 0 ? all_items : profit_of(some),
                              {.keep_trace = true});
            const paper::Trace& trace = *asked.answer.trace;
            QCOMPARE(trace.traced, trace.winner);
            QCOMPARE(trace.guesses[trace.winner].outcome, paper::GuessOutcome::won);
            QCOMPARE(trace.solution.tour, asked.tour().tour);
            QVERIFY(trace.solution.subtours == asked.tour().subtours);
            QCOMPARE(trace.steps.back().candidate.time, asked.tour().time);
            QVERIFY(tells_what_remains(trace, *asked.model));
            QVERIFY(std::ranges::all_of(trace.steps, is_borne_out));
        }
    }

    void doubling_shows_its_rounds() {
        const Asked asked(figure_one(), all_items, {.base = DoublingBase::two, .keep_trace = true});
        std::vector<std::pair<Distance, Weight>> rounds;
        for (const paper::Step& step : asked.answer.trace->steps)
            if (step.line == Line::doubling_quota)
                rounds.emplace_back(*step.candidate.length_budget, step.candidate.weight);
        QCOMPARE(rounds, (decltype(rounds){{2, 3}, {4, 0}, {8, 1}, {16, 0}, {32, 2}}));
        QCOMPARE(asked.tour().tour, (std::vector{0, 3, 1, 2, 0}));
    }

    void any_guess_can_be_traced_and_each_front_point_names_its_own() {
        Random random(2);
        const Instance instance = plain_instance(random, 20);
        const Asked first(instance, whole_front, {.keep_trace = true});
        QVERIFY(first.answer.solutions.size() > 5);
        for (std::size_t point = 0; point < first.answer.solutions.size(); point += 5) {
            const std::size_t guess = first.answer.trace->guess_of_solution[point];
            const Asked again(instance, whole_front, {.keep_trace = true, .traced_guess = guess});
            const auto& [intervals, single_items, winner, verdict] =
                *again.answer.trace->candidates;
            QCOMPARE(again.answer.trace->traced, guess);
            QVERIFY(intervals == first.answer.solutions[point] ||
                    single_items == first.answer.solutions[point]);
            QCOMPARE(again.answer.trace->solution.profit,
                     std::max(intervals.profit, single_items.profit));
            QCOMPARE(verdict == paper::Verdict::more_profit,
                     intervals.profit != single_items.profit);
        }
    }

    void a_long_run_is_folded() {
        Random random(3);
        const Asked many_items(plain_instance(random, 10, 800), profit_of(100'000),
                               {.epsilon = 9, .keep_trace = true});
        std::size_t deadlines = 0;
        for (const paper::Step& step : many_items.answer.trace->steps)
            deadlines += step.line == Line::singles_deadline ? step.repeats : 0;
        QCOMPARE(deadlines, 7200);
        QVERIFY(many_items.answer.trace->steps.size() <= paper::Trace::most_steps);

        const Asked fine(figure_one(), whole_front, {.epsilon = 0.01, .keep_trace = true});
        QVERIFY(fine.answer.trace->guesses_tried > 2 * paper::Trace::most_guesses);
        QVERIFY(fine.answer.trace->guesses.size() <=
                paper::Trace::most_guesses + fine.answer.solutions.size());
    }
};

TTP_TEST(TraceTest)

} // namespace ttp::test

#include "trace_test.moc"
