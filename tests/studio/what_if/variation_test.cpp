#include "app/studio/what_if/variation.hpp"

#include "solver/model/slowdown.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <algorithm>

namespace ttp::test {

class VariationTest : public QObject {
    Q_OBJECT

    static studio::Rules rules_in(const Instance& instance) {
        return {instance.slowdown, instance.capacity, instance.visit, instance.start,
                instance.start_items};
    }
    static QStringList capacities_in(const QString& text) {
        QStringList names;
        for (const studio::Variant& variant :
             studio::variants_of({{"capacity"}, text}, figure_one(), {}))
            names << variant.name + (variant.rules ? "" : "!");
        return names.replaceInStrings("capacity ", "");
    }

private slots:
    void values_are_read_as_people_type_them() {
        QCOMPARE(capacities_in("10,20,30"), QStringList({"10", "20", "30"}));
        QCOMPARE(capacities_in(" 10, 20 30;10,"), QStringList({"10", "20", "30"}));
        QCOMPARE(capacities_in("1,500, 3,000"), QStringList({"1,500", "3,000"}));
        QCOMPARE(capacities_in("2 -1 2.5 9e18 x"),
                 QStringList({"2", "“-1”!", "“2.5”!", "“9e18”!", "“x”!"}));
        QCOMPARE(capacities_in("1 2 3 4 5 6 7 8 9").mid(6), QStringList({"7", "“8”!"}));
    }

    void the_usual_values_are_valid_and_include_the_present_one() {
        Random random(12);
        for (int round = 0; round < 200; ++round) {
            const Instance instance = awkward_instance(random, 4, 5);
            for (const studio::Variable& variable : studio::variables_of(instance.slowdown)) {
                const std::vector<studio::Variant> variants = studio::variants_of(
                    {variable, usual_values(variable, instance)}, instance, rules_in(instance));
                QCOMPARE(std::ranges::count(variants, rules_in(instance), &studio::Variant::rules),
                         1);
                for (const studio::Variant& variant : variants)
                    QVERIFY2(variant.rules, qPrintable(variant.name));
            }
        }
    }

    void a_held_f_takes_the_same_values_under_any_capacity() {
        constexpr Weight now = 90;
        for (const SlowdownSpec& spec :
             {SlowdownSpec{}, SlowdownSpec{.min_speed = 0},
              SlowdownSpec{.max_speed = 3, .min_speed = 2},
              SlowdownSpec{.kind = SlowdownKind::exponential, .base = 2, .growth = 7},
              SlowdownSpec{.kind = SlowdownKind::formula, .formula = "1 + 9*(W/wmax)^2"}}) {
            QVERIFY(studio::stretches_with_capacity(spec));
            const Slowdown present(spec, now);
            for (const Weight capacity : {0, 1, 45, 99, 100, 101, 270, 20'000}) {
                const Slowdown held(studio::held_slowdown(spec, now, capacity), capacity);
                const Weight shared = std::min(capacity, present.last_finite_weight());
                QVERIFY(held.last_finite_weight() >= shared);
                for (Weight load = 0; load <= shared; ++load)
                    QVERIFY(about_equal(held(load), present(load)));
            }
        }
        // The speed falls from 1 by 0.01 for each unit of weight.
        QCOMPARE(Slowdown(studio::held_slowdown({}, now, 270), 270).last_finite_weight(), 99);
        QVERIFY(!studio::stretches_with_capacity({.kind = SlowdownKind::affine}));
    }
};

TTP_TEST(VariationTest)

} // namespace ttp::test

#include "variation_test.moc"
