#include "solver/model/front.hpp"

#include "solver/model/random.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

#include <bit>

namespace ttp::test {

class FrontTest : public QObject {
    Q_OBJECT

    static double area(const std::vector<FrontPoint>& front, const std::vector<std::size_t>& chosen,
                       Time horizon) {
        double sum = 0;
        Profit below = 0;
        for (const std::size_t index : chosen) {
            sum += std::max(0.0, horizon - front[index].time) *
                   static_cast<double>(front[index].profit - below);
            below = front[index].profit;
        }
        return sum;
    }

private slots:
    void keeps_only_unbeaten_points() {
        const std::vector<FrontPoint> points{{5, 9}, {1, 2}, {5, 7}, {1, 3}, {6, 9}, {3, 3}};
        QCOMPARE(non_dominated(points), (std::vector<std::size_t>{3, 0}));
    }

    void the_subset_has_the_largest_area() {
        Random random(1);
        for (int round = 0; round < 200; ++round) {
            std::vector<FrontPoint> front{{random.uniform(), random.below(3)}};
            for (int more = random.below(10); more > 0; --more)
                front.push_back({front.back().time + 0.01 + random.uniform(),
                                 front.back().profit + random.between(1, 20)});
            const int count = 1 + random.below(front.size());
            const Time horizon = front.back().time * (0.6 + random.uniform());
            double best = 0;
            for (unsigned set = 0; set < 1U << front.size(); ++set) {
                std::vector<std::size_t> chosen;
                for (std::size_t index = 0; index < front.size(); ++index)
                    if ((set >> index & 1U) != 0)
                        chosen.push_back(index);
                if (std::popcount(set) == count)
                    best = std::max(best, area(front, chosen, horizon));
            }
            const auto chosen = largest_area_subset(front, count, horizon);
            QCOMPARE(chosen.size(), count);
            QVERIFY(std::abs(area(front, chosen, horizon) - best) < 1e-9);
        }
    }

    void a_thinned_front_keeps_its_richest_point() {
        const std::vector<Solution> solutions{
            {.profit = 10, .time = 90}, {.profit = 9, .time = 2}, {.profit = 1, .time = 1}};
        const auto front = front_of(solutions, 2);
        QCOMPARE(front.size(), 2);
        QCOMPARE(front[0].profit, 9);
        QCOMPARE(front[1].profit, 10);
    }
};

TTP_TEST(FrontTest)

} // namespace ttp::test

#include "front_test.moc"
