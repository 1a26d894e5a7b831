#include "solver/paper/reruns.hpp"

#include "solver/solve.hpp"
#include "tests/solver/paper/ask.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

class RerunsTest : public QObject {
    Q_OBJECT

private slots:
    void the_guess_for_an_optimum_passes() {
        for (int seed = 0; seed < 150; ++seed) {
            Random random(seed);
            const auto instance = share(awkward_instance(random, 6, 6));
            const Model model(instance);
            const Profit target = random.between(0, largest_profit(model));
            if (!model.metric().obeys_triangle_inequality())
                continue;
            const Solution best =
                solve({instance, profit_of(target)}, {.method = Method::exact, .threads = 1})
                    .solutions.front();
            const auto rerun = paper::rerun_against(model, {}, best, target, nullptr).value();
            const paper::Guess& guess = rerun.trace.guesses.at(0);
            QCOMPARE(guess.start, best.tour.front());
            QVERIFY(at_most(best.time, rerun.whole_time));
            QVERIFY(static_cast<double>(rerun.trace.solution.profit) >= guess.least_profit);
            QVERIFY(at_most(rerun.trace.solution.time, 10 * best.time));
        }
    }

    void the_offsets_are_those_of_the_sweep() {
        Random random(3);
        for (const int locations : {7, 25}) {
            const Asked asked(plain_instance(random, locations), all_items, {.keep_trace = true});
            const std::vector<paper::Guess>& guesses = asked.answer.trace->guesses;
            const auto tours =
                paper::tours_of_offsets(*asked.model, all_items, {}, 0, guesses.size(), nullptr);
            QVERIFY(std::ranges::equal(tours, guesses, {}, &Solution::time, &paper::Guess::time));
        }
    }
};

TTP_TEST(RerunsTest)

} // namespace ttp::test

#include "reruns_test.moc"
