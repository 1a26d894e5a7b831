#include "app/studio/what_if/family_table.hpp"

#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/text.hpp"
#include "app/studio/theme/theme.hpp"

#include <QHeaderView>

namespace ttp::studio {
namespace {

QIcon member_swatch(std::size_t index) {
    QPixmap pixmap(12, 12);
    pixmap.fill(theme().series(index));
    QIcon swatch(pixmap);
    swatch.addPixmap(pixmap, QIcon::Selected);
    return swatch;
}

} // namespace

FamilyTable::FamilyTable(Family& family, QWidget* parent)
    : QTableWidget(0, column_count, parent), family_(family) {
    set_description(this, "Settings", "Click a setting to see its best tour within the time");
    style_table(this);
    setEditTriggers(NoEditTriggers);
    setSelectionMode(SingleSelection);
    horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    horizontalHeader()->setSectionResizeMode(setting, QHeaderView::Stretch);
    connect(this, &QTableWidget::itemSelectionChanged, this, [this] {
        if (const auto pick = family_.pick(); pick && currentRow() >= 0)
            family_.set_pick({static_cast<std::size_t>(currentRow()), pick->time});
        refresh(); // a row without a front cannot be picked
    });
    connect(&family, &Family::changed, this, &FamilyTable::refresh);
    connect(&theme(), &Theme::changed, this, &FamilyTable::refresh, Qt::QueuedConnection);
    refresh();
}

void FamilyTable::refresh() {
    const QSignalBlocker quiet(this);
    const std::optional<FamilyPick> pick = family_.pick();
    // The heading names what varies, which leaves the rows room for long values.
    const QString& varied = family_.variation().variable.name;
    setHorizontalHeaderLabels({varied.left(1).toUpper() + varied.mid(1),
                               pick ? "Profit within " + format_number(pick->time) : "Profit",
                               "In any time"});
    setRowCount(static_cast<int>(family_.members().size()));
    for (std::size_t index = 0; index < family_.members().size(); ++index) {
        const int row = static_cast<int>(index);
        const Result* result = pick ? family_.members()[index].result.get() : nullptr;
        const QStringList texts{family_.label(index).remove(varied + ' '), within_text(index),
                                result ? format_count(result->solutions.back().profit) : QString()};
        for (int column = 0; column < column_count; ++column) {
            if (!item(row, column))
                setItem(row, column, new QTableWidgetItem);
            item(row, column)->setText(texts[column]);
            const auto side =
                (column == setting ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter;
            item(row, column)->setTextAlignment(side);
            horizontalHeaderItem(column)->setTextAlignment(side);
        }
        item(row, setting)->setIcon(result ? member_swatch(index) : QIcon());
    }
    if (pick)
        setCurrentCell(static_cast<int>(pick->member), setting,
                       QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    else
        clearSelection();
    setFixedHeight(horizontalHeader()->sizeHint().height() + verticalHeader()->length() + 2);
}

QString FamilyTable::within_text(std::size_t index) const {
    const Member& member = family_.members()[index];
    const std::optional<FamilyPick> pick = family_.pick();
    if (family_.is_stale())
        return "out of date";
    if (member.result && pick) {
        const std::optional<std::size_t> point = member.best_within(pick->time);
        return point ? format_count(member.result->solutions[*point].profit) : "no tour";
    }
    if (!member.variant.fault.isEmpty())
        return "no front";
    if (!family_.at_work())
        return "not solved";
    return index == family_.at_work() ? "solving…" : "waiting";
}

} // namespace ttp::studio
