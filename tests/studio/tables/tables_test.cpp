#include "app/studio/tables/item_model.hpp"
#include "app/studio/tables/tour_model.hpp"
#include "tests/studio/support/user.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/suite.hpp"

#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QHeaderView>
#include <QTableView>
#include <QTest>

namespace ttp::test {

class TablesTest : public QObject {
    Q_OBJECT

    using Items = studio::ItemModel;

    static QTableView& checked_table(const Studio& studio, const QString& name) {
        auto& table = studio.find<QTableView>(name);
        new QAbstractItemModelTester(table.model(), table.model());
        return table;
    }
    static QString cell(const QTableView& table, int row, int column) {
        return table.model()->index(row, column).data().toString();
    }

private slots:
    void the_item_table_edits_the_document() {
        const Studio studio(figure_one());
        QTableView& table = checked_table(studio, "Items");
        const studio::Document& document = studio.document();
        type_in_cell(table, 2, Items::weight, "5");
        type_in_cell(table, 2, Items::name, "<b>mill");
        type_in_cell(table, 0, Items::profit, "8");
        QCOMPARE(document.instance().items[1].weight, 5);
        QCOMPARE(cell(table, 2, Items::name), "<b>mill");
        QTRY_VERIFY(document.instance().items.back() == (Item{0, 8, 1}));

        type_in_cell(table, 1, Items::weight, "-2");
        QVERIFY(banner_text(studio).contains("at least 0"));
        for (int step = 0; step < 3; ++step)
            press_keys(studio, "Ctrl+Z");
        QVERIFY(document.instance() == figure_one());
    }

    void the_selection_is_shared_and_an_item_can_go_without_its_location() {
        const Studio studio(figure_one());
        QTableView& table = checked_table(studio, "Items");
        studio.session().marks().select({.locations = {3}});
        QVERIFY(table.selectionModel()->isRowSelected(3));
        press_keys(studio, "Ctrl+Shift+D");
        QCOMPARE(table.model()->rowCount(), 5);
        click_cell(table, 4, Items::item);
        QVERIFY(studio.session().marks().selection() == (studio::Selection{.items = {3}}));
        press_keys(studio, "Del");
        QVERIFY(studio.document().instance() == figure_one());
    }

    void sorts_and_ticks_the_items_to_collect() {
        const Studio studio(figure_one(), {ProblemKind::wtsp});
        QTableView& table = checked_table(studio, "Items");
        QHeaderView* header = table.horizontalHeader();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                          {header->sectionPosition(Items::weight) + 30, 8});
        QCOMPARE(cell(table, 1, Items::name), "c");
        table.setCurrentIndex(table.model()->index(1, Items::taken));
        QTest::keyClick(&table, Qt::Key_Space);
        QCOMPARE(studio.document().goal().items, (std::vector{0, 1}));
    }

    void pastes_and_copies_cells() {
        const Studio studio;
        QTableView& table = checked_table(studio, "Items");
        QGuiApplication::clipboard()->setText(
            "Name\tWeight\tProfit\tX\tY\nhome\t0\t0\t0\t0\n=mill\t4\t9\t1,5\t2\n");
        press_keys(studio, "Ctrl+V");
        QVERIFY(studio.settle());
        const studio::Document& document = studio.document();
        QCOMPARE(document.instance().locations.at(1).position.x, 1.5);
        QVERIFY(document.instance().items.back() == (Item{1, 9, 4}));

        click_cell(table, 1, Items::profit);
        QGuiApplication::clipboard()->setText("20\t7\r\n");
        press_keys(studio, "Ctrl+V");
        QVERIFY(document.instance().items.back() == (Item{1, 20, 7}));
        press_keys(studio, "Ctrl+C");
        QVERIFY(QGuiApplication::clipboard()->text().contains("\t'=mill\t1.5\t2\t"));

        QGuiApplication::clipboard()->setText("just some words");
        press_keys(studio, "Ctrl+V");
        QVERIFY(studio.settle());
        QVERIFY(banner_text(studio).startsWith("Nothing was pasted"));
    }

    void the_tour_table_shares_the_cursor() {
        const Studio studio(figure_one(), {ProblemKind::cttp, 3});
        QTableView& table = checked_table(studio, "Tour");
        QVERIFY(studio.solve());
        QCOMPARE(table.model()->rowCount(), 4);
        QCOMPARE(cell(table, 2, studio::TourModel::load), "4");
        QCOMPARE(cell(table, 3, studio::TourModel::arrival), "15");
        click_cell(table, 2, 0);
        QCOMPARE(studio.session().marks().cursor()->time, 10.0);
        QCOMPARE(studio.session().marks().selection().locations, std::vector{2});
        studio.session().marks().set_cursor_at_time(5);
        QCOMPARE(static_cast<studio::TourModel*>(table.model())->cursor_row(), 1);
        studio.document().remove({1}, {});
        QCOMPARE(table.model()->rowCount(), 0);
    }

    void edits_roads_and_matrices() {
        const Studio studio(figure_one());
        QTableView& table = checked_table(studio, "Distances");
        type_in_cell(table, 3, 2, "12");
        QCOMPARE(studio.session().model()->distance(2, 3), 13.0);
        press_keys(studio, "Del");
        QVERIFY(!studio.session().model());
        studio.session().marks().select({.locations = {1, 3}});
        click_button(studio, "Add a Road");
        QVERIFY(studio.session().model());

        choose_entry(studio, "Distances", "From a table");
        QVERIFY(studio.settle());
        type_in_cell(table, 0, 1, "3.5");
        QCOMPARE(cell(table, 1, 0), "3.5");
        QCOMPARE(studio.session().model()->distance(1, 0), 3.5);
    }
};

TTP_TEST(TablesTest)

} // namespace ttp::test

#include "tables_test.moc"
