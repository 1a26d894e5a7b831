#include "solver/model/formula.hpp"

#include "solver/model/error.hpp"
#include "solver/model/slowdown.hpp"
#include "tests/support/suite.hpp"

#include <QTest>

namespace ttp::test {

class FormulaTest : public QObject {
    Q_OBJECT

    static Slowdown slowdown_of(const char* text, Weight wmax) {
        return {{.kind = SlowdownKind::formula, .formula = text}, wmax};
    }

private slots:
    void a_step_is_where_it_was_typed() {
        for (Weight half = 1; half <= 200; ++half) {
            const Slowdown choice = slowdown_of("2*W/wmax>=1 ? 10 : 1", 2 * half);
            QCOMPARE(choice(half - 1), 1.0);
            QCOMPARE(choice(half), 10.0);
            const Slowdown stairs = slowdown_of("1+floor(7*W/wmax)", 2 * half);
            for (Weight load = 0; load <= 2 * half; ++load)
                QCOMPARE(static_cast<Weight>(stairs(load)), 1 + 7 * load / (2 * half));
        }
        constexpr Weight untabled = 49 << 13;
        QCOMPARE(slowdown_of("1+floor(2*W/wmax)", 2 * untabled)(untabled), 2.0);
        for (int power = 0; power < 60; ++power)
            QCOMPARE(Formula("ceil(log2(W))", 1)(std::ldexp(1, power)), power);
    }

    void a_pole_at_the_capacity_is_a_standstill_however_it_rounds() {
        for (const char* text : {"1/(0.9-0.9*W/wmax)", "1/(0.7-0.7/wmax*W)^2",
                                 "1/sqrt(0.3-W/wmax*0.1*3)", "1/(1-0.1-0.9*W/wmax)"})
            for (Weight wmax = 1; wmax <= 120; ++wmax)
                QCOMPARE(slowdown_of(text, wmax).last_finite_weight(), wmax - 1);
        for (const char* text : {"W>=wmax ? 1e16 : 1", "1/(1.000000001-W/wmax)", "exp(W)"})
            QCOMPARE(slowdown_of(text, 50).last_finite_weight(), 50);
    }

    void knows_a_fixed_list_of_names() {
        for (const auto& [text, value] :
             {std::pair{"abs(-2) + sign(-3) + floor(1.5) + ceil(1.5) + rint(2.5)", 7.0},
              {"sqrt(9) + pow(2, 3) + ln(e) + log(exp(2)) + log2(8) + log10(100)", 19.0},
              {"min(3, W, 5) + max(1, 2) + sum(1, 2, 3) + avg(1, 3) + ln(_e)", 13.0},
              {"sin(pi/2) + cos(_pi) + tan(atan(2)) + asin(1)/acos(0) + atan2(1, 1)*4/pi", 4.0},
              {"sinh(asinh(1)) + cosh(acosh(2)) + tanh(atanh(0.5))", 3.5}})
            QCOMPARE(Formula(text, 10)(2), value);
        for (const char* text : {"1 + rnd()", "1 + rand()", "min()"})
            QVERIFY_THROWS_EXCEPTION(Error, Formula(text, 10));
    }

    void tells_where_the_optimiser_would_differ() {
        QVERIFY(!Formula("2*W/wmax>=1 ? 10 : 1", 98).survives_optimiser());
        QVERIFY(Formula("2*W/wmax>=1 ? 10 : 1", 64).survives_optimiser());
        QVERIFY(Formula("1 + 9*W/wmax + W^2", 98).survives_optimiser());
        QVERIFY(!Formula("W > 5 ? 2 : 1", 1e12).survives_optimiser()); // too many loads to try
    }
};

TTP_TEST(FormulaTest)

} // namespace ttp::test

#include "formula_test.moc"
