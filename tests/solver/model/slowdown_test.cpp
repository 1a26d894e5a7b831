#include "solver/model/slowdown.hpp"

#include "solver/model/error.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

class SlowdownTest : public QObject {
    Q_OBJECT

    static SlowdownSpec formula(const std::string& text) {
        return {.kind = SlowdownKind::formula, .formula = text};
    }

private slots:
    void computes_every_kind() {
        for (const Weight wmax : {10, 10'000'000}) {
            const Weight half = wmax / 2;
            const auto load = static_cast<double>(half);
            QCOMPARE(Slowdown({}, wmax)(half), 1 / 0.55);
            QCOMPARE(Slowdown({.kind = SlowdownKind::constant, .base = 3}, wmax)(half), 3.0);
            QCOMPARE(Slowdown({.kind = SlowdownKind::affine, .slope = 2}, wmax)(half),
                     1 + 2 * load);
            QCOMPARE(Slowdown({.kind = SlowdownKind::power}, wmax)(half), 1 + load * load);
            QCOMPARE(Slowdown({.kind = SlowdownKind::exponential, .growth = 9}, wmax)(half), 3.0);
            const Slowdown steps({.kind = SlowdownKind::steps, .steps = {{0, 1}, {half, 7}}}, wmax);
            QCOMPARE(steps(half - 1), 1.0);
            QCOMPARE(steps(half), 7.0);
            QCOMPARE(Slowdown(formula("1 + W / wmax"), wmax)(half), 1.5);
        }
    }

    void refuses_a_bad_formula_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("cause");
        QTest::newRow("zero") << "W"
                              << "W + 1";
        QTest::newRow("falling") << "10 + abs(W - 4)"
                                 << "decreases at weight 1";
        QTest::newRow("dip") << "W == 700001 ? 1 : 2"
                             << "decreases at weight 700001";
        QTest::newRow("undefined") << "9 - sqrt(5 - W)"
                                   << "undefined at weight 6";
        QTest::newRow("negative") << "W < 3 ? 1 : -1"
                                  << "at weight 3";
        QTest::newRow("unknown name") << "1 + x"
                                      << "column 5";
        QTest::newRow("assignment") << "W = 2"
                                    << "single '='";
        QTest::newRow("comma") << "1,5 + W"
                               << "comma";
        QTest::newRow("empty") << " "
                               << "empty";
        QTest::newRow("enormous") << QString("1+").repeated(5000) << "the limit is";
    }

    void refuses_a_bad_formula() {
        QFETCH(QString, text);
        QFETCH(QString, cause);
        try {
            const Slowdown accepted(formula(text.toStdString()), 1'000'000);
            QFAIL("accepted");
        } catch (const Error& error) {
            QVERIFY2(QString(error.what()).contains(cause), error.what());
            QCOMPARE(error.setting(), Setting::slowdown);
        }
    }

    void a_standstill_lowers_the_capacity() {
        Instance instance = on_a_line({{1, 4, 1}}, "1", 10);
        instance.slowdown = {.min_speed = 0};
        const Model model(share(instance));
        QCOMPARE(model.capacity(), 9);
        QVERIFY(QString::fromStdString(model.notes().at(0)).contains("lowered from 10 to 9"));
    }

    void wtsp_raises_the_capacity() {
        const Model model(share(on_a_line({{1, 4, 1}, {2, 4, 1}}, "1 + W / wmax", 5)),
                          {.kind = ProblemKind::wtsp});
        QCOMPARE(model.capacity(), 8);
        QCOMPARE(model.f(8), 2.0);
        QVERIFY(QString::fromStdString(model.notes().at(0)).contains("raised from 5 to 8"));
    }
};

TTP_TEST(SlowdownTest)

} // namespace ttp::test

#include "slowdown_test.moc"
