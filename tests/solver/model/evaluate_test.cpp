#include "solver/model/evaluate.hpp"

#include "solver/model/error.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

class EvaluateTest : public QObject {
    Q_OBJECT

    static QString refusal(const Instance& instance, std::vector<LocationId> tour,
                           std::vector<ItemId> items) {
        try {
            evaluate(Model(share(instance)), std::move(tour), std::move(items));
        } catch (const Error& error) {
            return error.what();
        }
        return {};
    }

private slots:
    void reproduces_figure_one() {
        const Model model(share(figure_one()));
        const Solution near = evaluate(model, {0, 1, 2, 0}, {1, 0});
        QCOMPARE(near.profit, 3);
        QCOMPARE(near.time, 15.0);
        QCOMPARE(near.distance, 8.0);
        const Solution far = evaluate(model, {0, 3, 0}, {2});
        QCOMPARE(far.profit, 6);
        QCOMPARE(far.time, 40.0);
        QCOMPARE(evaluate(model, {0, 0}, {}).time, 0.0);
    }

    void start_items_slow_the_thief_only_if_taken_first() {
        Instance instance = on_a_line({{5, 1, 1}}, "W + 1");
        instance.items.push_back({0, 1, 2});
        QCOMPARE(evaluate(Model(share(instance)), {0, 1, 0}, {0, 1}).time, 15.0);
        instance.start_items = StartItems::first;
        QCOMPARE(evaluate(Model(share(instance)), {0, 1, 0}, {0, 1}).time, 35.0);
    }

    void names_the_broken_rule() {
        Instance instance = figure_one();
        QCOMPARE(refusal(instance, {0, 1}, {}), "the tour does not end where it starts");
        QCOMPARE(refusal(instance, {0, 1, 1, 0}, {}), "location 2 is visited twice");
        QCOMPARE(refusal(instance, {0, 7, 0}, {}), "location 8 does not exist");
        QCOMPARE(refusal(instance, {0, 1, 0}, {0, 0}), "item 1 is collected twice");
        QVERIFY(refusal(instance, {1, 0, 1}, {}).contains("is the start"));
        QVERIFY(refusal(instance, {0, 1, 0}, {2}).contains("does not visit"));
        instance.capacity = 3;
        QVERIFY(refusal(instance, {0, 1, 2, 0}, {0, 1}).contains("more than the capacity of 3"));
        instance.visit = Visit::all;
        QVERIFY(refusal(instance, {0, 1, 2, 0}, {}).startsWith("location 4 is not visited"));
    }

    void an_empty_stop_may_not_be_a_shortcut() {
        Instance instance = on_a_line({{1, 1, 1}, {2, 1, 1}}, "1");
        QCOMPARE(refusal(instance, {0, 1, 2, 0}, {1}), "");
        instance.metric = {.kind = MetricKind::matrix, .matrix = {0, 1, 9, 1, 0, 1, 9, 1, 0}};
        QVERIFY(refusal(instance, {0, 1, 2, 0}, {1}).contains("nothing is collected"));
    }
};

TTP_TEST(EvaluateTest)

} // namespace ttp::test

#include "evaluate_test.moc"
