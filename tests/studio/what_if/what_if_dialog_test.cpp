#include "app/studio/what_if/what_if_dialog.hpp"

#include "app/studio/canvas/scene_view.hpp"
#include "app/studio/what_if/family_plot.hpp"
#include "app/studio/what_if/family_table.hpp"
#include "tests/studio/support/mouse.hpp"
#include "tests/studio/support/one_truth.hpp"
#include "tests/studio/support/reading.hpp"
#include "tests/studio/what_if/side_windows.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QCheckBox>
#include <QFile>
#include <QLineEdit>
#include <QTemporaryDir>

#include <array>

namespace ttp::test {

using studio::FamilyPlot;
using studio::FamilyTable;
using studio::WhatIfDialog;

class WhatIfDialogTest : public QObject {
    Q_OBJECT

    /// Under f = 1 + W/wmax, both items take 2 + 1.5 + 2 = 5.5 with a capacity of 4, and with a
    /// capacity of 2 the near one takes 1 + 2 = 3 and the far one 2 + 4 = 6.
    static Studio two_items() {
        return Studio(on_a_line({{1, 2, 10}, {2, 2, 20}}, "1 + W / wmax", 2), {}, Method::exact);
    }
    static WhatIfDialog& open(const Studio& studio) {
        auto& dialog = open_side_window<WhatIfDialog>(studio, "What If");
        studio.settle();
        return dialog;
    }
    static void compare(const Studio& studio, const QString& values) {
        type_in_field(studio, "Values", values);
        studio.settle();
    }

private slots:
    void one_click_says_what_a_bigger_bag_buys() {
        const Studio studio = two_items();
        const WhatIfDialog& dialog = open(studio);
        QCOMPARE(studio.find<QLineEdit>("Values").text(), "1, 2, 3, 4");
        QCOMPARE(studio.find<FamilyPlot>().content().keys.at(1).text, "capacity 2 (now)");
        click_cell(studio.find<FamilyTable>(), 3, FamilyTable::setting);
        const QString text = visible_text(dialog);
        QVERIFY2(
            text.contains("Within a time of 6, capacity 4 brings a profit of 30: 50% more than "
                          "the 20 of capacity 2. With capacity 2, no tour brings more than 20."),
            qPrintable(text));
        QVERIFY(text.contains("Profit 30 · time 5.5 · load 4 of 4"));
        QVERIFY(text.contains("f stretches with the capacity"));
        QVERIFY(!studio.session().shown() && !studio.document().is_modified());

        auto& hold = studio.find<QCheckBox>("Hold f fixed");
        Mouse(hold).click({8, hold.height() / 2.0});
        QVERIFY(studio.settle());
        QCOMPARE(dialog.family().members().at(3).result->solutions.back().time, 7);
        QVERIFY(visible_text(dialog).contains("equally in every bag"));
        click_cell(studio.find<FamilyTable>(), 3, FamilyTable::setting);
        QVERIFY(visible_text(dialog).contains(
            "the same as capacity 2. Given a time of 7, capacity 4 reaches 30."));
    }

    void every_front_is_the_true_one_of_its_own_setting() {
        Random random(3);
        Instance instance = plain_instance(random, 6);
        const Studio studio(instance, {.kind = ProblemKind::wtsp}, Method::exact);
        const WhatIfDialog& dialog = open(studio);
        choose_entry(studio, "What varies", "speed full");
        compare(studio, "0.05, 0.4, 1");
        const std::array speeds{0.05, 0.4, 1.0};
        for (std::size_t index = 0; index < speeds.size(); ++index) {
            instance.slowdown.min_speed = speeds.at(index);
            const std::vector<FrontPoint> truth = true_front(Model(share(instance)));
            const std::vector<Solution>& front = dialog.family().members()[index].result->solutions;
            for (const FrontPoint& point : truth) {
                const auto best = dialog.family().members()[index].best_within(point.time);
                QCOMPARE(front.at(best.value()).profit, point.profit);
                QVERIFY(about_equal(front.at(best.value()).time, point.time));
            }
        }
    }

    void a_point_shows_its_tour_under_its_own_rules_and_nowhere_else() {
        const Studio studio = two_items();
        QVERIFY(studio.solve());
        const auto shown = studio.session().shown();
        const WhatIfDialog& dialog = open(studio);
        auto& plot = studio.find<FamilyPlot>();
        Mouse(plot).click(plot.to_pixel({2.5, 10}));
        const auto tour = [&] {
            return dialog.findChild<studio::SceneView*>()->frame().drawing->scene.tour;
        };
        QCOMPARE(tour()->model->capacity(), 4);
        QCOMPARE(tour()->solution.time, 2.5);
        press_key(Qt::Key_Right);
        QCOMPARE(tour()->solution.profit, 20);
        QCOMPARE(tour()->solution.time, 5);
        press_key(Qt::Key_Down); // within 5, a capacity of 3 reaches only the near item
        QCOMPARE(tour()->model->capacity(), 3);
        QCOMPARE(tour()->solution.profit, 10);
        QCOMPARE(studio.session().shown(), shown);
        QCOMPARE(disagreement(studio), "");
    }

    void a_setting_is_adopted_as_one_edit_and_the_family_stays_current() {
        const Studio studio = two_items();
        const WhatIfDialog& dialog = open(studio);
        auto& table = studio.find<FamilyTable>();
        click_cell(table, 3, FamilyTable::setting);
        click_within(dialog, "Use this setting");
        QCOMPARE(studio.document().instance().capacity, 4);
        QCOMPARE(studio.document().undo_stack().count(), 1);
        QCOMPARE(cell_text(table, 3, FamilyTable::setting), "4 (now)");
        press_key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(studio.document().instance().capacity, 2);
        QCOMPARE(cell_text(table, 1, FamilyTable::setting), "2 (now)");
    }

    void an_edit_outdates_the_family_until_it_is_undone_or_compared_again() {
        const Studio studio = two_items();
        const WhatIfDialog& dialog = open(studio);
        auto& plot = studio.find<FamilyPlot>();
        studio.document().remove({2}, {});
        QVERIFY(plot.content().faded && plot.content().message.startsWith("Out of date"));
        QVERIFY(!visible_text(dialog).contains("Within"));
        QVERIFY(!studio.find<QAbstractButton>("Use this setting").isEnabled());
        studio.document().undo_stack().undo();
        QVERIFY(!plot.content().faded);

        click_within(dialog, "Compare");
        studio.document().set_items({0}, {{1, 11, 2}}); // before any front has come back
        QVERIFY(studio.settle());
        QVERIFY(plot.content().series.empty());
        click_within(dialog, "Compare");
        QVERIFY(studio.settle());
        QCOMPARE(cell_text(studio.find<FamilyTable>(), 3, FamilyTable::most), "31");
    }

    void bad_values_are_named_and_the_rest_still_run() {
        Random random(4);
        const Studio studio(plain_instance(random, 4), {}, Method::exact);
        const WhatIfDialog& dialog = open(studio);
        choose_entry(studio, "What varies", "speed full");
        compare(studio, "<b>x, 7, 0.5");
        const QString text = visible_text(dialog);
        QVERIFY(text.contains("No front for “<b>x”. The speed full is a number"));
        QVERIFY(text.contains("No front for speed full 7. The minimum speed must be from 0"));
        QVERIFY(text.contains("speed full 0.5 brings a profit"));
    }

    void stopping_leaves_the_rest_unsolved() {
        Random random(5);
        const Studio studio(plain_instance(random, 60));
        studio.document().set_options({.time_limit = 600, .threads = 1});
        const WhatIfDialog& dialog = open_side_window<WhatIfDialog>(studio, "What If");
        auto& table = studio.find<FamilyTable>();
        QCOMPARE(cell_text(table, 0, FamilyTable::within), "solving…");
        click_within(dialog, "Stop");
        QVERIFY(studio.settle());
        QVERIFY(cell_text(table, 0, FamilyTable::setting).contains("cut short"));
        QCOMPARE(cell_text(table, 1, FamilyTable::within), "not solved");
        click_within(dialog, "Compare");
        click_within(dialog, "Close");
        QVERIFY(studio.settle());
    }

    void nothing_is_shown_or_solved_while_answers_are_withheld() {
        const Studio studio = two_items();
        WhatIfDialog& dialog = open(studio);
        studio.session().withhold_answers("Try it yourself first.");
        compare(studio, "4");
        QVERIFY(dialog.family().members().empty());
        QCOMPARE(studio.find<FamilyPlot>().content().message, "Try it yourself first.");
        click_within(dialog, "Close");
        emit studio.session().command_requested("what-if");
        QVERIFY(!dialog.isVisible());
        QCOMPARE(banner_text(studio), "Try it yourself first.");
    }

    void the_chart_is_exported_with_its_legend() {
        const Studio studio = two_items();
        const QTemporaryDir folder;
        click_within(open(studio), "Export");
        finish_picture_export(studio, folder.filePath("family.svg"));
        QFile file(folder.filePath("family.svg"));
        QTRY_VERIFY(file.exists());
        QVERIFY(file.open(QIODevice::ReadOnly) && file.readAll().contains("capacity 2 (now)"));
    }
};

TTP_TEST(WhatIfDialogTest)

} // namespace ttp::test

#include "what_if_dialog_test.moc"
