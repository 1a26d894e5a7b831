#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/theme.hpp"
#include "tests/support/suite.hpp"

#include <QHeaderView>
#include <QStyle>
#include <QTableWidget>
#include <QTest>

namespace ttp::studio {

/// What the style sheet does differs between versions of Qt, so these look at the pixels.
class StyleSheetTest : public QObject {
    Q_OBJECT

    /// How many pixels differ from the first.
    static int ink_in(const QImage& image) {
        int ink = 0;
        for (int y = 0; y < image.height(); ++y)
            for (int x = 0; x < image.width(); ++x)
                ink += image.pixel(x, y) != image.pixel(0, 0) ? 1 : 0;
        return ink;
    }

private slots:
    void a_sortable_table_shows_whole_titles_and_its_arrow() {
        theme().apply(false, false);
        QTableWidget table(1, 2);
        style_table(&table);
        table.setHorizontalHeaderLabels({"Profit", "Weight"});
        for (const int column : {0, 1})
            table.horizontalHeaderItem(column)->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
        table.resize(300, 100);
        table.show();
        QHeaderView& header = *table.horizontalHeader();
        const auto ink_of = [&header](int column) {
            const QRect section(header.sectionPosition(column), 0, header.sectionSize(column),
                                header.height());
            return ink_in(header.grab(section).toImage());
        };
        const int profit = ink_of(0);
        const int weight = ink_of(1);
        table.sortByColumn(0, Qt::AscendingOrder);
        table.setSortingEnabled(true);
        header.style()->unpolish(&header);
        header.style()->polish(&header);
        QVERIFY2(ink_of(0) > profit, "the arrow is missing: is Qt's SVG plugin installed?");
        QCOMPARE(ink_of(1), weight);
    }
};

TTP_TEST(StyleSheetTest)

} // namespace ttp::studio

#include "style_sheet_test.moc"
