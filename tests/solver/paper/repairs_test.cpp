#include "solver/model/error.hpp"
#include "solver/paper/thresholds.hpp"
#include "tests/solver/paper/ask.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

/// Cases on which the printed pseudocode fails. An item is (position, weight, profit).
class RepairsTest : public QObject {
    Q_OBJECT

    /// The time of the tour, which must be the same in both bases.
    static Time doubling_time(const Instance& instance) {
        const Time time = Asked(instance, all_items).tour().time;
        return Asked(instance, all_items, {.base = DoublingBase::two}).tour().time == time ? time
                                                                                           : -1;
    }

    static Instance with_items_on_the_start(Instance instance) {
        for (Item& item : instance.items)
            if (instance.locations[item.location].position == Point{})
                item.location = 0;
        return instance;
    }

private slots:
    void distances_are_normalised() {
        QCOMPARE(doubling_time(on_a_line({{0.001, 1, 1}, {0.1, 1, 1}}, "W < 2 ? 1 : 1e4")), 10.199);
    }

    void the_scale_of_f_changes_no_tour() {
        const std::vector<LineItem> items{{1, 3, 2}, {-4, 1, 9}, {6, 5, 30}, {7, 2, 8}};
        const Asked plain(on_a_line(items, "1 + W"), whole_front);
        const Asked scaled(on_a_line(items, "(1 + W) / 1024"), whole_front);
        QCOMPARE(scaled.answer.solutions.size(), plain.answer.solutions.size());
        for (std::size_t point = 0; point < plain.answer.solutions.size(); ++point)
            QCOMPARE(scaled.answer.solutions[point].tour, plain.answer.solutions[point].tour);
    }

    void f_must_be_positive_at_zero() {
        QVERIFY_THROWS_EXCEPTION(Error, Asked(on_a_line({{1, 1, 1}}, "W"), all_items));
    }

    void a_standstill_lowers_the_last_threshold() {
        Instance instance = on_a_line({{1, 4, 1}, {2, 4, 1}}, "");
        instance.slowdown = {.min_speed = 0};
        const Asked asked(instance, whole_front);
        QCOMPARE(paper::thresholds(*asked.model), (std::vector<Weight>{0, 3, 5, 7}));
        QCOMPARE(asked.answer.solutions.back().weight, 4);
    }

    void doubling_ends_on_a_weightless_item() {
        QCOMPARE(doubling_time(on_a_line({{1, 0, 1}}, "1")), 2.0);
    }

    void an_item_on_the_start_comes_last() {
        const Instance instance = on_a_line({{0, 1, 1}, {1, 1, 1}}, "W < 2 ? 1 : 1000");
        QCOMPARE(doubling_time(instance), 2.0);
        QCOMPARE(doubling_time(with_items_on_the_start(instance)), 2.0);
    }

    void loads_count_the_weight_really_collected() {
        const Asked asked(on_a_line({{1, 7, 1}, {-9, 5, 1}}, "1 + W"), all_items);
        const std::vector<Subtour>& loops = asked.tour().subtours;
        QCOMPARE(loops.size(), 2);
        QCOMPARE(loops[0].interval_to, 5);
        QCOMPARE(loops[1].interval_from, 5);
        QCOMPARE(loops[1].interval_to, 12);
    }

    void a_constant_f_has_one_interval() {
        std::vector<LineItem> items(500, {1, 1, 1});
        items.push_back({15, 500, 501});
        const Asked asked(on_a_line(items, "1", 500), profit_of(500));
        QCOMPARE(paper::thresholds(*asked.model), (std::vector<Weight>{0, 500}));
        QCOMPARE(asked.tour().time, 2.0);
        QVERIFY(asked.tour().profit >= 50);
    }

    void an_empty_path_is_no_division_by_zero() {
        const Asked asked(on_a_line({{1, 2, 1}}, "1 + W", 2), profit_of(1));
        QCOMPARE(asked.tour().profit, 1);
        QCOMPARE(asked.tour().time, 4.0);
    }

    void an_item_without_a_deadline_is_dropped() {
        const Asked asked(on_a_line({{1, 1, 1}, {1, 3, 2}}, "1", 1), profit_of(1));
        QCOMPARE(asked.tour().items, std::vector{0});
        QCOMPARE(asked.answer.pool.back().items, std::vector{0});
    }

    void items_on_the_start_respect_the_capacity() {
        const Instance instance = on_a_line({{0, 2, 5}, {0, 2, 5}}, "1", 2);
        QCOMPARE(Asked(instance, profit_of(5)).tour().weight, 2);
        QCOMPARE(Asked(with_items_on_the_start(instance), profit_of(5)).tour().weight, 2);
    }

    void every_item_keeps_its_deadline() {
        const Asked asked(on_a_line({{1, 1, 1}, {1, 1, 1}, {0, 0, 1}}, "W < 2 ? 1 : 1000"),
                          whole_front);
        QVERIFY(std::ranges::any_of(asked.answer.solutions, [](const Solution& tour) {
            return tour.profit == 2 && tour.time == 2;
        }));
    }

    void an_optimum_that_costs_nothing_is_found() {
        const Instance instance = on_a_line({{0, 1, 1}, {1, 1, 2}}, "1", 1);
        for (const Instance& variant : {instance, with_items_on_the_start(instance)}) {
            const Asked asked(variant, profit_of(1));
            QCOMPARE(asked.tour().time, 0.0);
            QCOMPARE(asked.tour().profit, 1);
        }
    }
};

TTP_TEST(RepairsTest)

} // namespace ttp::test

#include "repairs_test.moc"
