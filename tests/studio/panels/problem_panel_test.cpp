#include "app/studio/panels/field.hpp"
#include "app/studio/panels/list_text.hpp"
#include "app/studio/theme/text.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QLineEdit>
#include <QSlider>
#include <QTest>

namespace ttp::test {

class ProblemPanelTest : public QObject {
    Q_OBJECT

    static QString error_of(const Studio& studio, const QString& field) {
        return studio.window().findChild<studio::Field*>(field)->error();
    }

private slots:
    void an_invalid_entry_says_why_and_changes_nothing() {
        const Studio studio(figure_one());
        type_in_field(studio, "Capacity wmax", "2.5");
        QCOMPARE(error_of(studio, "Capacity wmax"), "This must be a whole number.");
        type_in_field(studio, "Precision ε", "0");
        QCOMPARE(error_of(studio, "Precision ε"), "This must be at least 0.01.");
        click_button(studio, "WTSP");
        type_in_field(studio, "Items to collect", "1, 7");
        QVERIFY(error_of(studio, "Items to collect").startsWith("Item 7 does not exist"));
        QCOMPARE(studio.document().undo_stack().count(), 1);

        type_in_field(studio, "Capacity wmax", "4");
        QCOMPARE(error_of(studio, "Capacity wmax"), "");
        QCOMPARE(studio.document().instance().capacity, 4);
        press_keys(studio, "Ctrl+Z");
        QCOMPARE(studio.find<QLineEdit>("Capacity wmax").text(), "6");
    }

    void every_kind_of_f_starts_valid_and_a_bad_formula_names_its_weight() {
        const Studio studio(figure_one());
        for (const char* kind :
             {"Linear speed", "Constant", "Affine", "Power", "Exponential", "Steps", "Formula"}) {
            choose_entry(studio, "Slowdown f", kind);
            QVERIFY2(studio.session().model(), kind);
        }
        type_in_field(studio, "Formula in W and wmax", "1 + abs(W - 3)");
        QVERIFY(error_of(studio, "Formula in W and wmax").contains("decreases at weight 1"));
        QVERIFY(!studio.solve());
        choose_entry(studio, "Slowdown f", "Steps");
        type_in_field(studio, "Weight: f from there on", "0: 1, 4: 2,5");
        QCOMPARE(studio.session().model()->f(5), 2.5);
    }

    void the_target_slider_spans_what_can_be_reached_and_a_drag_is_one_step() {
        const Studio studio(figure_one());
        click_button(studio, "CTTP");
        QCOMPARE(studio.document().goal().target_profit, 5);
        auto& slider = studio.find<QSlider>("Target profit P slider");
        const QPoint handle(7 + (slider.width() - 14) * 5 / 9, slider.height() / 2);
        QTest::mousePress(&slider, Qt::LeftButton, {}, handle);
        for (int x = handle.x(); x < slider.width() + 10; x += 10)
            QTest::mouseMove(&slider, {x, handle.y()});
        QTest::mouseRelease(&slider, Qt::LeftButton);
        QCOMPARE(studio.document().goal().target_profit, 9);
        QCOMPARE(studio.document().undo_stack().count(), 2);
        QVERIFY(studio.solve());
        QVERIFY(status_text(studio).startsWith("Profit 9 of 9"));

        type_in_field(studio, "Target profit P", "10");
        QVERIFY(error_of(studio, "Target profit P").contains("9 at most"));
    }

    void solve_takes_what_is_still_being_typed() {
        const Studio studio(figure_one(), {ProblemKind::cttp, 1});
        auto& entry = studio.find<QLineEdit>("Target profit P");
        entry.setFocus();
        entry.selectAll();
        QTest::keyClicks(&entry, "3");
        QVERIFY(studio.solve());
        QCOMPARE(studio.session().shown()->solution.time, 15.0);
    }

    void the_rarer_rules_unfold() {
        const Studio studio(figure_one());
        QVERIFY(!studio.find<QLineEdit>("Start").isVisible());
        click_button(studio, "More rules");
        type_in_field(studio, "Start", "c");
        choose_entry(studio, "Visit", "Every location");
        QCOMPARE(studio.document().instance().start, 3);
        QCOMPARE(studio.document().instance().visit, Visit::all);
        type_in_field(studio, "Start", "");
        QVERIFY(!studio.document().instance().start);
    }

    void reads_numbers_and_lists_as_people_type_them() {
        QCOMPARE(studio::parse_number("2,5"), 2.5);
        QCOMPARE(studio::parse_number("0,125"), 0.125);
        QCOMPARE(studio::parse_count("1,284"), 1284);
        QCOMPARE(studio::parse_count("1e3"), 1000);
        QVERIFY(!studio::parse_number("nan") && !studio::parse_count("1e30"));
        QCOMPARE(studio::item_list_text(studio::parse_item_list("9 1;4 - 6, 5", 9)), "1, 4-6, 9");
    }
};

TTP_TEST(ProblemPanelTest)

} // namespace ttp::test

#include "problem_panel_test.moc"
