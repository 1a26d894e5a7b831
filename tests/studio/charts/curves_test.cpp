#include "app/studio/charts/thinning.hpp"
#include "app/studio/charts/ticks.hpp"
#include "solver/model/random.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::studio {

class CurvesTest : public QObject {
    Q_OBJECT

    static QString labels(double low, double high, int most) {
        QStringList all;
        for (const Tick& tick : round_ticks(low, high, most))
            all << tick.label;
        return all.join(' ');
    }

private slots:
    void ticks_are_round_and_short() {
        QCOMPARE(labels(0, 36.9, 5), "0 10 20 30");
        QCOMPARE(labels(0, 1.08, 4), "0 0.5 1.0");
        QCOMPARE(labels(-900, 42'036, 6), "0 10k 20k 30k 40k");
        QCOMPARE(labels(66.2e6, 67.7e6, 4), "66.5M 67.0M 67.5M");
        QCOMPARE(labels(0, 2.2e-6, 3), "0 1e-06 2e-06");
        QCOMPARE(labels(5, 5, 4), "");
    }

    void ticks_differ_and_lie_in_range_at_any_scale() {
        Random random(5);
        for (int round = 0; round < 500; ++round) {
            const double low = random.uniform() * std::pow(10, random.between(-9, 30));
            const double high = low * (1 + std::pow(10, -6 + 8 * random.uniform()));
            const std::vector<Tick> ticks = round_ticks(low, high, 6);
            QVERIFY(ticks.size() >= 2 && ticks.size() <= 6);
            QVERIFY(ticks.front().value >= low * (1 - 1e-9) &&
                    ticks.back().value <= high * (1 + 1e-9));
            QVERIFY(ticks[0].label != ticks[1].label);
        }
    }

    void thinning_keeps_every_columns_extremes() {
        Random random(2);
        QList<QPointF> curve;
        for (int index = 0; index < 20'000; ++index)
            curve << QPointF(index / 100.0 + 0.005, random.uniform());
        const QList<QPointF> thin = thinned_curve(curve, 50, 150, 100);
        QVERIFY(thin.size() <= 4 * 100 + 2);
        QCOMPARE(thin.front().x(), 50);
        QCOMPARE(thin.back().x(), 150);
        for (int column = 50; column < 150; ++column) {
            const auto [lowest, highest] =
                std::ranges::minmax(curve.mid(100 * column, 100), {}, &QPointF::y);
            QVERIFY(thin.contains(lowest) && thin.contains(highest));
        }
    }

    void a_window_between_two_points_still_shows_the_line() {
        QCOMPARE(thinned_curve({{0, 0}, {10, 20}}, 4, 6, 50), (QList<QPointF>{{4, 8}, {6, 12}}));
    }
};

TTP_TEST(CurvesTest)

} // namespace ttp::studio

#include "curves_test.moc"
