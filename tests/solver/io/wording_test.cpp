#include "solver/io/wording.hpp"

#include "solver/model/theorem_factor.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

class WordingTest : public QObject {
    Q_OBJECT

    static QString words(ProblemKind kind, Time time, std::optional<Time> bound,
                         Guarantee guarantee = Guarantee::none, Profit profit = 10) {
        const Solution solution{
            .profit = profit, .time = time, .lower_bound = bound, .guarantee = guarantee};
        return QString::fromStdString(io::guarantee_text(solution, {kind, 10}, {}));
    }

private slots:
    void rounds_the_factor_up() {
        QCOMPARE(words(ProblemKind::wtsp, 1171, 1000), "at most 1.18× the best possible time");
        QCOMPARE(words(ProblemKind::wtsp, 118, 100), "at most 1.18× the best possible time");
        QCOMPARE(words(ProblemKind::cttp, 12301, 1), "at most 12,400× the best possible time");
        QCOMPARE(words(ProblemKind::pareto, 1000001, 1000000),
                 "at most 1.01× the best possible time for its profit");
    }

    void claims_nothing_without_a_bound() {
        QCOMPARE(words(ProblemKind::wtsp, 5, 0), "not known how far from the best possible time");
        QVERIFY(words(ProblemKind::pareto, 5, {}, Guarantee::theorem).startsWith("not known"));
        QCOMPARE(words(ProblemKind::wtsp, 0, 0), "the best possible time");
        const double factor =
            words(ProblemKind::wtsp, 5, 0, Guarantee::theorem).split(' ')[2].chopped(1).toDouble();
        QCOMPARE(factor, std::ceil(100 * theorem_factor(ProblemKind::wtsp, {})) / 100);
    }

    void admits_a_shortfall() {
        QCOMPARE(words(ProblemKind::cttp, 5, 10, Guarantee::theorem, 4),
                 "short of the target profit; faster than any tour that reaches it");
    }

    void gives_the_classic_gap() {
        QCOMPARE(io::guarantee_text({.time = 1}, {ProblemKind::classic}, {}, 1234.5),
                 "at most 1,240 below the best possible objective");
    }

    void rounds_a_share_of_the_profit_down() {
        const auto share = [](Profit profit, std::optional<Profit> bound) {
            return io::guarantee_text({.profit = profit, .profit_bound = bound},
                                      {ProblemKind::budget}, {});
        };
        QCOMPARE(share(93, 100), "at least 93% of the most possible profit");
        QCOMPARE(share(9399, 10000), "at least 93% of the most possible profit");
        QCOMPARE(share(9979, 10000), "at least 99.7% of the most possible profit");
        QCOMPARE(share(3'999'999'999'999'999'999, 4'000'000'000'000'000'000),
                 "at least 99.9% of the most possible profit");
        QCOMPARE(share(0, 1200), "the most possible profit is at most 1,200");
        QCOMPARE(share(0, 0), "the most possible profit");
        QCOMPARE(share(0, {}), "not known how far from the most possible profit");
    }

    void speaks_only_of_a_given_tour() {
        Goal goal{.kind = ProblemKind::cttp, .tour = {{0, 1, 0}}};
        const Solution best{.time = 1, .guarantee = Guarantee::optimal};
        QCOMPARE(io::guarantee_text(best, goal, {}), "the best possible time along this tour");
        goal.kind = ProblemKind::wtsp;
        QCOMPARE(io::guarantee_text(best, goal, {}), "the best possible time");
    }

    void writes_figures_for_people() {
        QCOMPARE(io::figure_text(1284.52), "1,284.5");
        QCOMPARE(io::figure_text(-100), "-100");
        QCOMPARE(io::figure_text(2.5e-7), "2.5e-07");
        QCOMPARE(io::count_text(-1234567), "-1,234,567");
    }
};

TTP_TEST(WordingTest)

} // namespace ttp::test

#include "wording_test.moc"
