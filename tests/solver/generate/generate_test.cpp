#include "solver/generate/generate.hpp"

#include "solver/generate/positions.hpp"
#include "solver/model/error.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

#include <set>

namespace ttp::test {

class GenerateTest : public QObject {
    Q_OBJECT

    /// The root-mean-square error of the drawn distances, relative to the true ones.
    static double drawing_error(Instance instance) {
        const Metric wanted(instance);
        lay_out(instance);
        instance.metric = {};
        const Metric drawn(instance);
        double error = 0;
        double total = 0;
        for (LocationId a = 0; a < instance.locations.size(); ++a)
            for (LocationId b = 0; b < a; ++b) {
                error += std::pow(drawn(a, b) - wanted(a, b), 2);
                total += std::pow(wanted(a, b), 2);
            }
        return std::sqrt(error / total);
    }

private slots:
    void every_recipe_gives_a_valid_and_repeatable_instance() {
        for (int layout = 0; layout < Names<Layout>::all.size(); ++layout)
            for (const int count : {1, 2, 30, 3000}) {
                Recipe recipe{static_cast<Layout>(layout), count, {.per_location = 2}};
                const Instance instance = generate(recipe);
                QCOMPARE(Model(share(instance)).item_count(), 2 * (count - 1));
                QVERIFY(instance == generate(recipe));
                std::set<std::pair<double, double>> distinct;
                for (const Location& location : instance.locations)
                    distinct.emplace(location.position.x, location.position.y);
                QVERIFY(distinct.size() >= 0.9 * count);
                ++recipe.items.seed;
                QVERIFY(count == 1 || instance.items != generate(recipe).items);
            }
    }

    void items_follow_their_kind() {
        for (const Item& item : generate({.items = {ItemKind::strongly_correlated}}).items)
            QCOMPARE(item.profit, item.weight + 100);
        for (const Item& item : generate({.items = {ItemKind::similar_weights}}).items)
            QVERIFY(item.weight >= 1000 && item.weight <= 1010);
    }

    void new_items_keep_the_map_and_spare_the_start() {
        Instance before = figure_one();
        before.start = 2;
        const Instance after =
            with_generated_items(before, {.per_location = 3, .capacity_share = 1});
        QVERIFY(after.locations == before.locations && after.metric == before.metric);
        QCOMPARE(after.items.size(), 9);
        Weight total = 0;
        for (const Item& item : after.items) {
            QVERIFY(item.location != 2);
            total += item.weight;
        }
        QCOMPARE(*after.capacity, total);
    }

    void refuses_a_recipe_out_of_range() {
        QVERIFY_THROWS_EXCEPTION(Error, generate({.locations = 0}));
        QVERIFY_THROWS_EXCEPTION(Error, generate({.locations = 1'000'000'000}));
        QVERIFY_THROWS_EXCEPTION(Error, generate({.items = {.per_location = 1'000'000'000}}));
        QVERIFY_THROWS_EXCEPTION(Error, generate({.items = {.capacity_share = 0}}));
    }

    void a_planar_matrix_is_drawn_true() {
        for (const Layout layout : {Layout::uniform, Layout::clustered, Layout::line})
            for (const int count : {2, 3, 12, 300}) {
                Instance instance = generate({layout, count});
                const Metric metric(instance);
                instance.metric.kind = MetricKind::matrix;
                for (int entry = 0; entry < count * count; ++entry)
                    instance.metric.matrix.push_back(metric(entry / count, entry % count));
                instance.locations.assign(count, {});
                QVERIFY(drawing_error(instance) < 0.01);
            }
    }

    void a_street_grid_is_drawn_flat() {
        constexpr int side = 15;
        Instance instance{.locations = std::vector<Location>(side * side),
                          .metric = {MetricKind::graph}};
        for (LocationId id = 0; id < side * side; ++id) {
            if (id % side > 0)
                instance.metric.edges.push_back({id, id - 1, 1});
            if (id >= side)
                instance.metric.edges.push_back({id, id - side, 1});
        }
        QVERIFY(drawing_error(instance) < 0.13); // a perfect square has 0.11
    }

    void pieces_and_zero_lengths_get_finite_positions() {
        for (const Distance length : {0.0, 1e-300, 2.0}) {
            Instance instance{.locations = std::vector<Location>(4),
                              .metric = {.kind = MetricKind::graph, .edges = {{0, 1, length}}}};
            lay_out(instance);
            for (const Location& location : instance.locations)
                QVERIFY(std::isfinite(location.position.x + location.position.y));
            QVERIFY(instance.locations[2] != instance.locations[3]);
        }
    }
};

TTP_TEST(GenerateTest)

} // namespace ttp::test

#include "generate_test.moc"
