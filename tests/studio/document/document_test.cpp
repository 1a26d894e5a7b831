#include "app/studio/document/document.hpp"

#include "app/studio/document/metric_edits.hpp"
#include "solver/model/evaluate.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

class DocumentTest : public QObject {
    Q_OBJECT

    static void edit_at_random(studio::Document& document, Random& random) {
        const auto locations = static_cast<LocationId>(document.instance().locations.size());
        const auto items = static_cast<ItemId>(document.instance().items.size());
        const Point place{random.uniform(), random.uniform()};
        switch (locations == 0 || items == 0 ? 0 : random.below(7)) {
        case 0: return document.add({{place, "new"}}, {{locations, 3, 4}, {0, 1, 1}});
        case 1: return document.remove({random.below(locations)}, {random.below(items)});
        case 2: return document.remove({}, {random.below(items), random.below(items)});
        case 3: return document.move_locations({random.below(locations)}, {place});
        case 4: return document.set_items({random.below(items)}, {{0, random.below(9), 2}});
        case 5: return document.set_start(random.below(locations));
        default: return document.set_goal({ProblemKind::wtsp, 0, std::vector{random.below(items)}});
        }
    }

    static bool is_consistent(const Instance& instance) {
        const std::size_t count = instance.locations.size();
        return std::ranges::all_of(instance.items,
                                   [&](const Item& item) { return item.location < count; }) &&
               std::ranges::all_of(
                   instance.metric.edges,
                   [&](const Edge& edge) { return std::max(edge.from, edge.to) < count; }) &&
               (instance.metric.kind != MetricKind::matrix ||
                instance.metric.matrix.size() == count * count) &&
               (count == 0 || instance.start.value_or(0) < count);
    }

private slots:
    void undo_and_redo_retrace_any_edits() {
        for (std::uint64_t seed = 0; seed < 200; ++seed) {
            Random random(seed);
            studio::Document document;
            document.replace({awkward_instance(random, 7, 9)});
            std::vector history{document.snapshot()};
            for (int step = 0; step < 15; ++step) {
                document.begin_gesture();
                for (int edits = 1 + random.below(3); edits > 0; --edits)
                    edit_at_random(document, random);
                document.end_gesture();
                QVERIFY(is_consistent(document.instance()));
                history.resize(document.undo_stack().index() + 1, document.snapshot());
            }
            for (int jump = 0; jump < 8; ++jump) {
                const int index = random.below(history.size());
                document.undo_stack().setIndex(index);
                QVERIFY(document.instance() == *history[index].instance);
                QVERIFY(document.goal() == history[index].goal);
                QCOMPARE(document.revision(), history[index].revision);
                QCOMPARE(document.is_modified(), index > 0);
            }
        }
    }

    void a_drag_is_one_step_and_leaves_snapshots_alone() {
        Random random(1);
        studio::Document document;
        document.replace({plain_instance(random, 5)});
        const studio::Contents before = document.snapshot();
        const Point origin = before.instance->locations[2].position;
        document.begin_gesture();
        for (int step = 1; step <= 30; ++step)
            document.move_locations({2}, {{origin.x + step, origin.y}});
        document.end_gesture();
        QCOMPARE(document.undo_stack().count(), 1);
        QVERIFY(before.instance->locations[2].position == origin);
        document.undo_stack().undo();
        QVERIFY(document.instance() == *before.instance);
        document.undo_stack().redo();
        QCOMPARE(document.instance().locations[2].position.x, origin.x + 30);
    }

    void only_what_the_problem_reads_changes_the_question() {
        studio::Document document;
        document.replace({figure_one()});
        const studio::Question asked = document.question();
        document.set_rent(7);
        document.rename_location(1, "mill");
        document.move_locations({1}, {{9, 9}}); // in a graph, this is only the drawing
        document.set_goal({.kind = ProblemKind::pareto, .target_profit = 5});
        QVERIFY(document.question() == asked);
        document.set_items({0}, {{1, 2, 2}});
        QVERIFY(document.question() != asked);
    }

    void a_kept_run_follows_a_deletion_and_loses_its_guarantee() {
        studio::Document document;
        document.replace({figure_one()});
        Solution tour = evaluate(Model(document.snapshot().instance), {0, 1, 3, 0}, {0, 2});
        tour.guarantee = Guarantee::optimal;
        document.keep_run({.name = "kept", .solutions = {tour}});
        document.remove({1}, {});
        const Solution saved = studio::to_file(document.snapshot()).runs.at(0).solutions.at(0);
        QCOMPARE(saved.tour, (std::vector{0, 2, 0}));
        QCOMPARE(saved.items, std::vector{1});
        QCOMPARE(saved.time, 40.0);
        QCOMPARE(saved.guarantee, Guarantee::none);
        document.undo_stack().undo();
        QVERIFY(studio::to_file(document.snapshot()).runs.at(0).solutions.at(0) == tour);
    }

    void a_converted_metric_is_valid_and_grows_with_the_instance() {
        for (const MetricKind kind : {MetricKind::matrix, MetricKind::graph}) {
            Random random(3);
            studio::Document document;
            document.replace({plain_instance(random, 12)});
            const Model before(document.snapshot().instance);
            document.set_metric(studio::converted_metric(document.instance(), kind));
            document.add({{{5, 5}}}, {});
            const Model after(document.snapshot().instance);
            QVERIFY(after.distance(3, 7) >= 0.999 * before.distance(3, 7));
            QVERIFY(after.distance(12, 7) > 0);
        }
    }
};

TTP_TEST(DocumentTest)

} // namespace ttp::test

#include "document_test.moc"
