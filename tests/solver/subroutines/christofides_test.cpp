#include "solver/subroutines/christofides.hpp"

#include "solver/subroutines/matching.hpp"
#include "solver/subroutines/spanning_tree.hpp"
#include "solver/subroutines/stopped.hpp"
#include "tests/solver/subroutines/small_maps.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

#include <bit>

namespace ttp::test {

using namespace subroutines;

class ChristofidesTest : public QObject {
    Q_OBJECT

    static Distance least_matching(const Metric& metric, unsigned unmatched) {
        if (unmatched == 0)
            return 0;
        const int a = std::countr_zero(unmatched);
        Distance best = HUGE_VAL;
        for (int b = a + 1; unmatched >> b != 0; ++b)
            if ((unmatched >> b & 1U) != 0)
                best = std::min(best, metric(a, b) +
                                          least_matching(metric, unmatched ^ 1U << a ^ 1U << b));
        return best;
    }

    static std::vector<Link> all_pairs(const Metric& metric, int count) {
        std::vector<Link> links;
        for (int a = 0; a < count; ++a)
            for (int b = 0; b < a; ++b)
                links.push_back({a, b, metric(a, b)});
        return links;
    }

    static bool is_valid(const Round& round, const Metric& metric, int count) {
        Distance length = 0;
        for (int index = 0; index < round.order.size(); ++index)
            length += metric(round.order[index], round.order[(index + 1) % count]);
        std::vector<LocationId> sorted = round.order;
        std::ranges::sort(sorted);
        return sorted.size() == count && std::ranges::adjacent_find(sorted) == sorted.end() &&
               about_equal(length, round.length);
    }

private slots:
    void the_matching_is_a_minimum() {
        Random random(1);
        for (int trial = 0; trial < 200; ++trial) {
            const Instance instance = awkward_instance(random, 11, 0);
            const Metric metric(instance);
            const int count = static_cast<int>(instance.locations.size()) / 2 * 2;
            Distance length = 0;
            unsigned matched = 0;
            for (const Link& link :
                 shortest_perfect_matching(count, all_pairs(metric, count), [] {})) {
                length += link.length;
                matched += (1U << link.a) + (1U << link.b);
            }
            QCOMPARE(matched, (1U << count) - 1);
            QVERIFY(about_equal(length, least_matching(metric, matched)));
        }
    }

    void the_matching_can_be_left_midway() {
        Random random(2);
        const Metric metric(plain_instance(random, 120));
        QVERIFY_THROWS_EXCEPTION(Stopped, shortest_perfect_matching(120, all_pairs(metric, 120),
                                                                    [] { throw Stopped(); }));
    }

    void the_round_is_within_three_halves() {
        Random random(3);
        for (int trial = 0; trial < 200; ++trial) {
            Instance instance = awkward_instance(random, 8, 0);
            instance.visit = Visit::all;
            instance.start = 0;
            const Model model(share(instance));
            const Round round = christofides(model.metric(), model.location_count(), {});
            QVERIFY(round.is_proven && is_valid(round, model.metric(), model.location_count()));
            if (model.metric().obeys_triangle_inequality())
                QVERIFY(at_most(round.length * model.f(0), 1.5 * fastest_tour(model, {})));
        }
    }

    void a_large_round_is_short_but_not_proven() {
        Random random(4);
        const int count = 2 * largest_minimum_tree;
        const Metric metric(plain_instance(random, count));
        const Round round = christofides(metric, count, {});
        QVERIFY(!round.is_proven && is_valid(round, metric, count));
        QVERIFY(round.length < 0.8 * 100 * std::sqrt(count)); // the optimum is near 0.73 of that
    }
};

TTP_TEST(ChristofidesTest)

} // namespace ttp::test

#include "christofides_test.moc"
