#include "solver/subroutines/orienteering.hpp"

#include "tests/solver/subroutines/small_maps.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

using namespace subroutines;

class OrienteeringTest : public QObject {
    Q_OBJECT

    /// The profit for each budget, or nothing if a path breaks a rule.
    static std::vector<Profit> profits(const Orienteering& orienteering,
                                       const OrienteeringTask& task, Weight capacity,
                                       const std::vector<bool>& taken) {
        std::vector<Profit> result(task.budgets.size());
        for (const HomePath& path : orienteering.best_paths(capacity, taken, {})) {
            const auto sum = sum_of(task.items, path.items, taken);
            if (!sum || sum->weight > capacity || sum->profit <= result[path.budget] ||
                path.length > task.budgets[path.budget] ||
                !about_equal(path.length, length_home(task.metric, task.items, path.items)))
                return {};
            std::fill(result.begin() + static_cast<int>(path.budget), result.end(), sum->profit);
        }
        return result;
    }

    static std::vector<Distance> budgets_from(Distance least) {
        std::vector<Distance> budgets{0, least};
        while (budgets.size() < 20)
            budgets.push_back(budgets.back() * 1.37);
        return budgets;
    }

private slots:
    void exact_paths_match_brute_force() {
        Random random(1);
        for (int trial = 0; trial < 300; ++trial) {
            const Model model(share(awkward_instance(random, 7, 6)));
            if (!model.metric().obeys_triangle_inequality())
                continue;
            const auto budgets =
                budgets_from(model.distance(0, model.location_count() - 1) / 7.3 + 1e-9);
            const OrienteeringTask task{model.metric(), 0, model.items(), budgets};
            const std::vector<bool> taken = some_taken(random, task.items.size());
            std::vector<Profit> best(budgets.size());
            for_each_sequence(model.item_count(), [&](const std::vector<int>& order) {
                const auto sum = sum_of(task.items, order, taken);
                if (!sum || sum->weight > model.capacity())
                    return;
                for (auto budget = task.budget_for(length_home(task.metric, task.items, order));
                     budget < budgets.size(); ++budget)
                    best[budget] = std::max(best[budget], sum->profit);
            });
            QCOMPARE(profits(*exact_orienteering(task, {}), task, model.capacity(), taken), best);
        }
    }

    void penalised_paths_are_near_the_optimum() {
        Random random(2);
        const auto budgets = budgets_from(1);
        Profit reached = 0;
        Profit possible = 0;
        for (int trial = 0; trial < 100; ++trial) {
            const Model model(share(trial % 3 == 0   ? plain_instance(random, 14)
                                    : trial % 3 == 1 ? plain_instance(random, 5, 3)
                                                     : clustered_instance(random, 14)));
            const OrienteeringTask task{model.metric(), 0, model.items(), budgets};
            const std::vector<bool> taken = some_taken(random, task.items.size());
            const Weight capacity = random.between(20, 600);
            const auto best = profits(*exact_orienteering(task, {}), task, capacity, taken);
            const auto found = profits(*penalised_orienteering(task, {}), task, capacity, taken);
            QCOMPARE(found.size(), budgets.size());
            for (std::size_t budget = 0; budget < budgets.size(); ++budget) {
                QVERIFY(found[budget] <= best[budget] && 3 * found[budget] >= best[budget]);
                reached += found[budget];
                possible += best[budget];
            }
        }
        QVERIFY(100 * reached >= 93 * possible);
    }

    void penalised_paths_cope_with_any_instance() {
        Random random(3);
        for (int trial = 0; trial < 300; ++trial) {
            const Model model(share(awkward_instance(random, 30, 60)));
            const auto budgets =
                budgets_from(model.distance(0, model.location_count() - 1) / 7 + 1e-9);
            const OrienteeringTask task{model.metric(), 0, model.items(), budgets};
            const std::vector<bool> taken = some_taken(random, task.items.size());
            QVERIFY(
                !profits(*penalised_orienteering(task, {}), task, model.capacity(), taken).empty());
        }
    }

    void a_far_cluster_beats_crumbs_in_the_other_direction() {
        std::vector<LineItem> items(200, {-50, 1, 1});
        for (int step = 1; step <= 100; ++step)
            items.push_back({1.0 * step, 1, 1});
        const Model model(share(on_a_line(items, "1")));
        const std::vector<Distance> budgets{51};
        const OrienteeringTask task{model.metric(), 0, model.items(), budgets};
        const std::vector<bool> taken(items.size());
        QVERIFY(profits(*penalised_orienteering(task, {}), task, 300, taken).at(0) >= 200);
    }
};

TTP_TEST(OrienteeringTest)

} // namespace ttp::test

#include "orienteering_test.moc"
