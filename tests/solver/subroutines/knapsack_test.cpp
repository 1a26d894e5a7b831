#include "solver/subroutines/knapsack.hpp"

#include "solver/model/limits.hpp"
#include "solver/model/random.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

using subroutines::best_packing;
using subroutines::Packing;

class KnapsackTest : public QObject {
    Q_OBJECT

    /// The families that knapsack solvers are usually tried on.
    static std::vector<Item> family(Random& random, int kind, int count, Weight range) {
        std::vector<Item> items;
        for (int index = 0; index < count; ++index) {
            const Weight weight = random.between(0, range);
            const Weight copies = random.between(1, 4);
            const Profit bonus = range / 10;
            switch (kind % 6) {
            case 0: items.push_back({0, random.between(0, range), weight}); break;
            case 1: items.push_back({0, weight + bonus, weight}); break;
            case 2: items.push_back({0, weight, weight + bonus}); break;
            case 3: items.push_back({0, copies * (weight + bonus), copies * weight}); break;
            case 4: items.push_back({0, weight / 2 * 3, weight / 2 * 2}); break;
            default: items.push_back({0, weight + random.between(0, bonus), weight});
            }
        }
        return items;
    }

    static bool is_valid(const Packing& packing, const std::vector<Item>& items, Weight capacity) {
        Item sum;
        for (const ItemId id : packing.items) {
            sum.profit += items[id].profit;
            sum.weight += items[id].weight;
        }
        return std::ranges::adjacent_find(packing.items, std::greater_equal()) ==
                   packing.items.end() &&
               sum.weight <= capacity && sum.profit == packing.profit &&
               packing.profit <= packing.upper_bound;
    }

    static Profit by_table(const std::vector<Item>& items, Weight capacity) {
        std::vector<Profit> table(capacity + 1);
        Profit* best = table.data();
        for (const Item& item : items)
            for (Weight room = capacity; room >= item.weight; --room)
                if (best[room - item.weight] + item.profit > best[room])
                    best[room] = best[room - item.weight] + item.profit;
        return best[capacity];
    }

    static Profit by_trial(std::span<const Item> items, Weight room) {
        if (items.empty())
            return 0;
        const Profit without = by_trial(items.subspan(1), room);
        if (items[0].weight > room)
            return without;
        return std::max(without,
                        items[0].profit + by_trial(items.subspan(1), room - items[0].weight));
    }

private slots:
    void equals_the_textbook_table() {
        for (int seed = 0; seed < 1500; ++seed) {
            Random random(seed);
            const bool is_large = seed % 25 == 0;
            const int count = random.below(is_large ? 400 : 30);
            const Weight range = is_large ? 300 : 40;
            const auto items = family(random, seed, count, range);
            const Weight capacity = random.between(0, count * range * 2 / 3);
            const Packing packing = best_packing(items, capacity, Run());
            QVERIFY(is_valid(packing, items, capacity));
            QCOMPARE(packing.profit, by_table(items, capacity));
            QCOMPARE(packing.upper_bound, packing.profit);
        }
    }

    void is_exact_up_to_the_largest_totals() {
        for (int seed = 0; seed < 300; ++seed) {
            Random random(seed);
            auto items = family(random, seed, 11, limits::total / 50);
            if (seed % 5 == 0) // ratios that floating point cannot tell apart
                for (Item& item : items)
                    item = {0, limits::total / 12 + random.below(9),
                            limits::total / 12 + random.below(9)};
            const Weight capacity =
                random.between(0, seed % 5 == 0 ? limits::total : limits::total / 6);
            const Packing packing = best_packing(items, capacity, Run());
            QVERIFY(is_valid(packing, items, capacity));
            QCOMPARE(packing.profit, by_trial(items, capacity));
            QCOMPARE(packing.upper_bound, packing.profit);
        }
    }

    void an_early_return_keeps_a_valid_bound() {
        for (int seed = 0; seed < 300; ++seed) {
            Random random(seed);
            const auto items = family(random, seed, 60, 1000);
            const Profit best = best_packing(items, 9000, Run()).profit;
            const Profit enough = best - random.below(200);
            const Packing content = best_packing(items, 9000, Run(), enough);
            QVERIFY(is_valid(content, items, 9000));
            QVERIFY(content.profit >= enough && content.upper_bound >= best);
            const Packing stopped = best_packing(items, 9000, Run().within(0));
            QVERIFY(is_valid(stopped, items, 9000));
            QVERIFY(stopped.upper_bound >= best);
        }
    }

    void gives_up_on_a_hopeless_proof_with_a_close_bound() {
        Random random(1);
        const auto items = family(random, 4, 200, 1'000'000'000'000'000);
        const Weight capacity = 40'000'000'000'000'000;
        const Packing packing = best_packing(items, capacity, Run());
        QVERIFY(is_valid(packing, items, capacity));
        QVERIFY(packing.upper_bound > packing.profit);
        QVERIFY(packing.upper_bound - packing.profit < packing.profit / 1'000'000);
    }
};

TTP_TEST(KnapsackTest)

} // namespace ttp::test

#include "knapsack_test.moc"
