#include "solver/subroutines/deadline_knapsack.hpp"

#include "tests/solver/subroutines/small_maps.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

using namespace subroutines;

class DeadlineKnapsackTest : public QObject {
    Q_OBJECT

    /// −1 if an item is late.
    static Profit profit(const std::vector<DeadlineItem>& items, const std::vector<int>& order) {
        Item bag;
        for (const int index : order) {
            if (bag.weight > items[index].deadline || std::ranges::count(order, index) > 1)
                return -1;
            bag.weight += items[index].weight;
            bag.profit += items[index].profit;
        }
        return bag.profit;
    }

    static std::vector<DeadlineItem> random_items(Random& random, int count, std::int64_t scale) {
        std::vector<DeadlineItem> items;
        const bool correlated = random.chance(0.5);
        while (items.size() < count) {
            const Weight weight = random.between(0, 10 * scale);
            items.push_back({correlated ? weight + scale : random.between(0, 10 * scale), weight,
                             random.between(0, 2 * scale * count)});
        }
        return items;
    }

private slots:
    void matches_brute_force_within_its_tolerance() {
        Random random(1);
        for (int trial = 0; trial < 400; ++trial) {
            const int count = random.below(7);
            const auto items = random_items(random, count, trial % 2 == 0 ? 1 : 1'000'000'000'000);
            Profit best = 0;
            for_each_sequence(count, [&](const std::vector<int>& order) {
                best = std::max(best, profit(items, order));
            });
            QCOMPARE(profit(items, pack_by_deadlines(items, 0, {})), best);
            QVERIFY(11 * profit(items, pack_by_deadlines(items, 0.1, {})) >= 10 * best);
        }
    }

    void keeps_its_tolerance_on_many_items() {
        Random random(2);
        for (int trial = 0; trial < 40; ++trial) {
            const auto items = random_items(random, 60, 200);
            const Profit best = profit(items, pack_by_deadlines(items, 0, {}));
            for (const Profit parts : {2, 20, 500}) {
                const double tolerance = 1 / static_cast<double>(parts);
                QVERIFY((parts + 1) * profit(items, pack_by_deadlines(items, tolerance, {})) >=
                        parts * best);
            }
            QVERIFY(2 * profit(items, pack_by_deadlines(items, 0, {}, 1)) >= best);
        }
    }

    void packs_a_heavy_item_after_one_with_a_later_deadline() {
        QCOMPARE(pack_by_deadlines(std::vector<DeadlineItem>{{1, 10, 1}, {1, 1, 2}}, 0, {}),
                 (std::vector{1, 0}));
    }
};

TTP_TEST(DeadlineKnapsackTest)

} // namespace ttp::test

#include "deadline_knapsack_test.moc"
