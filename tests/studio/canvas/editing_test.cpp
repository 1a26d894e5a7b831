#include "app/studio/canvas/site_editor.hpp"
#include "tests/studio/canvas/fixture.hpp"
#include "tests/support/suite.hpp"

#include <QLabel>
#include <QMenu>

namespace ttp::studio {

using test::OnCanvas;
using test::press_key;
using Ids = std::vector<LocationId>;

class CanvasEditingTest : public QObject {
    Q_OBJECT

    static void type(const QString& text) { QTest::keyClicks(QApplication::focusWidget(), text); }

private slots:
    void clicks_add_a_start_then_items() {
        const OnCanvas on(Instance{});
        for (const QPointF pixel : {QPointF(100, 100), QPointF(300, 200), QPointF(300, 200)})
            on.mouse.click(pixel);
        QCOMPARE(on.instance().locations.size(), 2);
        QCOMPARE(on.instance().items.size(), 2);
        QCOMPARE(on.instance().items[1].location, 1);
        QVERIFY(QLineF(on.at(1), {300, 200}).length() < 1.5);
        QCOMPARE(on.document().undo_stack().count(), 3);
    }

    void a_drag_is_one_undo_step_and_escape_cancels_it() {
        const OnCanvas on;
        const QPointF goal = on.at(Point{20, 15});
        on.mouse.drag(on.at(2), goal);
        QVERIFY(QLineF(on.at(2), goal).length() < 2);
        QCOMPARE(on.document().undo_stack().count(), 1);
        press_key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(on.instance(), test::rectangle_instance());

        on.mouse.pull(on.at(1), goal);
        press_key(Qt::Key_Escape);
        on.mouse.move(goal + QPointF(9, 9));
        on.mouse.release(goal);
        QCOMPARE(on.instance(), test::rectangle_instance());
    }

    void live_mode_follows_a_drag() {
        const OnCanvas on(test::rectangle_instance(), {.kind = ProblemKind::wtsp});
        on.action("Live").trigger();
        QVERIFY(on.settle());
        const Time before = on.session().shown()->solution.time;
        const QPointF goal = on.at(Point{10, 10});
        on.mouse.pull(on.at(2), goal);
        QTRY_VERIFY(!on.drawing().scene.is_stale());
        QVERIFY(on.drawing().scene.tour->solution.time < before);
        on.mouse.release(goal);
    }

    void a_band_selects_and_the_selection_moves_and_goes() {
        const OnCanvas on;
        on.mouse.drag(on.at(Point{20, 15}), on.at(2) + QPointF(25, -20));
        QCOMPARE(on.session().marks().selection().locations, Ids{2});
        on.mouse.click(on.at(3), Qt::ShiftModifier);
        QCOMPARE(on.session().marks().selection().locations, (Ids{2, 3}));
        on.mouse.drag(on.at(3), on.at(3) + QPointF(0, 40));
        QVERIFY(on.instance().locations[2].position.y < 30);
        QCOMPARE(on.instance().locations[2].position.y, on.instance().locations[3].position.y);
        press_key(Qt::Key_Delete);
        QCOMPARE(on.instance().locations.size(), 2);
        QCOMPARE(on.instance().items.size(), 1);
    }

    void the_start_tool_sets_the_start() {
        const OnCanvas on;
        press_key(Qt::Key_R);
        QCOMPARE(on.canvas.cursor().shape(), Qt::PointingHandCursor);
        on.mouse.click(on.at(2));
        QCOMPARE(on.instance().start, 2);
        QCOMPARE(on.drawing().home, 2);
    }

    void profit_and_weight_are_edited_in_place() {
        const OnCanvas on;
        const SiteEditor& editor = on.find<SiteEditor>();
        on.mouse.double_click(on.at(2));
        QVERIFY(editor.isVisible());
        QVERIFY(on.canvas.rect().contains(editor.geometry()));
        type("77");
        press_key(Qt::Key_Tab);
        type("-4");
        press_key(Qt::Key_Return);
        QVERIFY(editor.isVisible());
        QVERIFY(std::ranges::any_of(editor.findChildren<QLabel*>(), [](const QLabel* label) {
            return label->isVisible() && label->text().contains("weight must be");
        }));
        QCOMPARE(on.instance(), test::rectangle_instance());
        type("4");
        press_key(Qt::Key_Return);
        QCOMPARE(on.instance().items[1], (Item{2, 77, 4}));
        QCOMPARE(on.document().undo_stack().count(), 1);
        QVERIFY(on.canvas.hasFocus());

        press_key(Qt::Key_F2);
        type("5");
        press_key(Qt::Key_Escape);
        QCOMPARE(on.instance().items[1].profit, 77);
        press_key(Qt::Key_F2);
        type("6");
        on.mouse.click(on.at(0));
        QCOMPARE(on.instance().items[1].profit, 6);
        QVERIFY(!editor.isVisible());
    }

    void the_keyboard_pointer_appears_for_tab_but_not_for_a_change_of_layout() {
        const OnCanvas on;
        const auto shows_pointer = [&] {
            const QImage focused = on.canvas.grab().toImage();
            on.canvas.clearFocus();
            const bool differs = on.canvas.grab().toImage() != focused;
            on.canvas.setFocus();
            return differs;
        };
        for (int turn = 0; turn < 2; ++turn) {
            press_key(Qt::Key_F5);
            QVERIFY(on.settle());
            QVERIFY(!shows_pointer());
        }
        press_key(Qt::Key_Backtab, Qt::ShiftModifier);
        press_key(Qt::Key_Tab);
        QVERIFY(on.canvas.hasFocus());
        QVERIFY(shows_pointer());
    }

    void the_wheel_zooms_about_the_pointer_and_fit_undoes_it() {
        const OnCanvas on;
        const Viewport fitted = on.canvas.frame().viewport;
        const QPointF held = on.at(2);
        on.mouse.turn_wheel(held, 3);
        QVERIFY(on.canvas.frame().viewport.scale() > 1.9 * fitted.scale());
        QVERIFY(QLineF(on.at(2), held).length() < 1e-6);
        on.mouse.drag({200, 150}, {160, 180}, Qt::RightButton);
        QVERIFY(QLineF(on.at(2), held + QPointF(-40, 30)).length() < 1e-6);
        QVERIFY(!QApplication::activePopupWidget());
        press_key(Qt::Key_0, Qt::ControlModifier);
        QVERIFY(on.canvas.frame().viewport == fitted);
    }

    void the_context_menu_acts_on_what_is_under_the_pointer() {
        const OnCanvas on;
        on.mouse.click(on.at(3), {}, Qt::RightButton);
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QVERIFY(menu);
        QTest::mouseClick(menu, Qt::LeftButton, {},
                          menu->actionGeometry(&on.action("Remove Item 3")).center());
        QCOMPARE(on.instance().items.size(), 2);
        QCOMPARE(on.instance().locations.size(), 4);
    }

    void the_keyboard_alone_does_it_all() {
        const OnCanvas on;
        for (const Qt::Key key : {Qt::Key_Home, Qt::Key_Right, Qt::Key_Up})
            press_key(key);
        QCOMPARE(on.session().marks().selection().locations, Ids{2});
        QVERIFY(on.canvas.accessibleDescription().contains("profit 30"));
        press_key(Qt::Key_Left, Qt::ControlModifier);
        QVERIFY(on.instance().locations[2].position.x < 40);
        press_key(Qt::Key_Left, Qt::ShiftModifier);
        QCOMPARE(on.session().marks().selection().locations, (Ids{2, 3}));
        press_key(Qt::Key_R);
        press_key(Qt::Key_Return);
        QCOMPARE(on.instance().start, 3);
        for (const Qt::Key key :
             {Qt::Key_A, Qt::Key_Right, Qt::Key_Down, Qt::Key_Down, Qt::Key_Return})
            press_key(key);
        QCOMPARE(on.instance().locations.size(), 5);
        QVERIFY(QLineF(on.at(4), on.at(3) + QPointF(24, 48)).length() < 1.5);
    }
};

TTP_TEST(CanvasEditingTest)

} // namespace ttp::studio

#include "editing_test.moc"
