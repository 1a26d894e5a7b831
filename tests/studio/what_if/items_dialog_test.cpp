#include "app/studio/what_if/items_dialog.hpp"

#include "app/studio/canvas/scene_view.hpp"
#include "app/studio/theme/theme.hpp"
#include "app/studio/what_if/item_grid_view.hpp"
#include "tests/studio/support/mouse.hpp"
#include "tests/studio/support/one_truth.hpp"
#include "tests/studio/support/reading.hpp"
#include "tests/studio/what_if/side_windows.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QFile>
#include <QTemporaryDir>

#include <algorithm>

namespace ttp::test {

using studio::ItemGridView;
using studio::ItemsDialog;

class ItemsDialogTest : public QObject {
    Q_OBJECT

    /// The front takes nothing, item 2, item 3, and both. Item 1 does not fit.
    static Studio three_items(ProblemKind kind = ProblemKind::pareto) {
        return Studio(on_a_line({{3, 9, 50}, {1, 2, 10}, {2, 2, 20}}, "1 + W", 4), {.kind = kind},
                      Method::exact);
    }
    static ItemGridView& open(const Studio& studio) {
        open_side_window<ItemsDialog>(studio, "Items Along the Front");
        studio.settle();
        return studio.find<ItemGridView>();
    }

private slots:
    void a_cell_is_filled_exactly_if_its_point_takes_its_item() {
        Random random(8);
        const Studio studio(plain_instance(random, 7), {}, Method::exact);
        QVERIFY(studio.solve());
        ItemGridView& view = open(studio);
        studio.session().showcase().show_point(0);
        for (const char* order : {"how often they are taken", "profit per weight",
                                  "distance from the start", "when they are first taken"}) {
            choose_entry(studio, "Order of the items", order);
            QVERIFY(studio.settle());
            const studio::ItemPattern& pattern = *view.pattern();
            QCOMPARE(order_name(pattern.order), order);
            const QImage image = view.grab().toImage();
            for (std::size_t row = 0; row < pattern.rows.size(); ++row)
                for (std::size_t point = 0; point < pattern.points().size(); ++point)
                    QCOMPARE(image.pixel(view.grid().cell(row, point).center().toPoint()) ==
                                 studio::theme().colours().accent.rgb(),
                             std::ranges::binary_search(pattern.points()[point].items,
                                                        pattern.rows[row].item));
        }
    }

    void it_leads_and_follows_the_point_on_show_and_the_selection() {
        const Studio studio = three_items();
        QVERIFY(studio.solve());
        ItemGridView& view = open(studio);
        Mouse(view).click(view.grid().cell(0, 2).center());
        QCOMPARE(studio.session().shown()->index, 2U);
        QCOMPARE(studio.session().marks().selection().items, std::vector<ItemId>{1});
        const QString text = visible_text(*view.window());
        QVERIFY2(
            text.contains("1 is kept once taken, 1 is put back for a richer tour, and 1 is never"),
            qPrintable(text));
        QVERIFY(text.contains("It adds item 3 and puts back item 2."));
        QVERIFY(text.contains("is taken at points 2, 4."));
        press_key(Qt::Key_Right);
        press_key(Qt::Key_Down);
        QCOMPARE(studio.session().shown()->index, 3U);
        QCOMPARE(studio.session().marks().selection().items, std::vector<ItemId>{2});
        QCOMPARE(disagreement(studio), "");

        studio.session().showcase().show_point(1);
        studio.session().marks().select({.items = {0}});
        QCOMPARE(view.shown_point(), 1U);
        QCOMPARE(view.selected_row(), 2U);
        const studio::Frame& map = view.window()->findChild<studio::SceneView*>()->frame();
        QCOMPARE(map.drawing->scene.tour, studio.session().shown());
        QCOMPARE(map.selection->items, std::vector<ItemId>{0});
    }

    void it_shows_only_a_current_front_and_offers_to_solve_one() {
        const Studio studio = three_items(ProblemKind::classic);
        QVERIFY(studio.solve());
        const ItemGridView& view = open(studio);
        QVERIFY(!view.pattern());
        click_within(*view.window(), "Solve the front");
        QTRY_VERIFY(view.pattern());
        QVERIFY(studio.settle());
        studio.document().remove({}, {0});
        QVERIFY(!view.pattern());
        click_within(*view.window(), "Solve the front");
        QTRY_VERIFY(view.pattern() && view.pattern()->rows.size() == 2);
        studio.session().withhold_answers("Try it yourself first.");
        QVERIFY(!view.pattern());
        QVERIFY(!visible_text(*view.window()).contains("Solve"));
    }

    void thousands_of_items_can_be_zoomed_down_to_single_rows() {
        Random random(9);
        const Studio studio(plain_instance(random, 21, 100));
        studio.document().set_options({.max_points = 5, .iterations = 1});
        QVERIFY(studio.solve());
        ItemGridView& view = open(studio);
        const QPointF middle = view.grid().area().center();
        QVERIFY(view.grid().cell(0, 0).height() < 1);
        Mouse(view).turn_wheel(middle, 22);
        QVERIFY(view.grid().cell(0, 0).height() > 15);
        const std::size_t row = view.grid().row_at(middle).value();
        QVERIFY(row > 990 && row < 1010);
        Mouse(view).drag(middle, middle - QPointF(0, 100));
        QVERIFY(view.grid().row_at(middle) > row && studio.session().marks().selection().empty());
        studio.session().marks().select({.items = {view.pattern()->rows.back().item}});
        QVERIFY(view.grid().area().contains(view.grid().cell(1999, 0).center()));
    }

    void on_the_stage_it_is_a_slide_for_each_point() {
        const Studio studio = three_items();
        QVERIFY(studio.solve());
        studio.session().showcase().show_point(1);
        emit studio.session().command_requested("stage");
        emit studio.session().command_requested("items-along-front");
        QVERIFY(studio.settle());
        press_keys(studio, "Space");
        QCOMPARE(studio.session().shown()->index, 2U);
        QVERIFY(studio.session().slides().slide()->caption.contains("puts back item 2"));
        QVERIFY(!studio.window().findChild<ItemsDialog*>());
    }

    void the_picture_is_exported_with_its_names_as_text() {
        const Studio studio = three_items();
        studio.document().rename_location(2, "<Inn>");
        QVERIFY(studio.solve());
        const QTemporaryDir folder;
        click_within(*open(studio).window(), "Export");
        finish_picture_export(studio, folder.filePath("items.svg"));
        QFile file(folder.filePath("items.svg"));
        QTRY_VERIFY(file.exists());
        QVERIFY(file.open(QIODevice::ReadOnly) && file.readAll().contains("2 at &lt;Inn&gt;"));
    }
};

TTP_TEST(ItemsDialogTest)

} // namespace ttp::test

#include "items_dialog_test.moc"
