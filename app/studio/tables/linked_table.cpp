#include "app/studio/tables/linked_table.hpp"

#include "app/studio/theme/controls.hpp"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QToolButton>

namespace ttp::studio {
namespace {

/// Qt slows down on a selection in many pieces. The model tints the rest.
constexpr int most_mirrored_ranges = 200;

/// A cell that a spreadsheet will not take for a formula.
QString clipboard_cell(QString text) {
    bool is_number = false;
    text.toDouble(&is_number);
    text = text.simplified();
    if (!is_number && !text.isEmpty() && QString("=+-@\"").contains(text.front()))
        text.prepend('\'');
    return text;
}

} // namespace

LinkedTable::LinkedTable(Session& session, TableModel* model, QWidget* parent)
    : QTableView(parent), session_(session), model_(model) {
    model->setParent(this);
    setModel(model);
    style_table(this);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    // A header asks of every row whether it is selected each time it paints, so it gets none.
    horizontalHeader()->setSelectionModel(new QItemSelectionModel(model, this));
    connect(&session.marks(), &Marks::selection_changed, this, &LinkedTable::mirror_selection);
    connect(model, &TableModel::modelReset, this, &LinkedTable::mirror_selection);
}

std::vector<int> LinkedTable::selected_rows() const {
    std::vector<int> rows;
    for (const QItemSelectionRange& range : selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows.push_back(row);
    if (!std::ranges::is_sorted(rows))
        std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    return rows;
}

void LinkedTable::selectionChanged(const QItemSelection& selected, const QItemSelection& dropped) {
    QTableView::selectionChanged(selected, dropped);
    if (linking_)
        return;
    const QScopedValueRollback guard(linking_, true);
    session_.marks().select(model_->selection_of(selected_rows()));
}

void LinkedTable::mirror_selection() {
    viewport()->update();
    if (linking_ || !isVisible())
        return;
    const QScopedValueRollback guard(linking_, true);
    QItemSelection ranges;
    const int rows = session_.marks().selection().empty() ? 0 : model_->rowCount();
    for (int row = 0; row < rows && ranges.size() < most_mirrored_ranges; ++row) {
        const int first = row;
        while (row < rows && model_->is_selected(row))
            ++row;
        if (row > first)
            ranges.select(model_->index(first, 0),
                          model_->index(row - 1, model_->columnCount() - 1));
    }
    selectionModel()->select(ranges, QItemSelectionModel::ClearAndSelect);
    if (!ranges.isEmpty() && !ranges.contains(currentIndex())) {
        selectionModel()->setCurrentIndex(ranges.front().topLeft(), QItemSelectionModel::NoUpdate);
        scrollTo(currentIndex());
    }
}

void LinkedTable::showEvent(QShowEvent* event) {
    QTableView::showEvent(event);
    mirror_selection();
}

void LinkedTable::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy))
        copy_rows();
    else
        QTableView::keyPressEvent(event);
}

void LinkedTable::copy_rows() const {
    QString text;
    const auto add_line = [&](const auto& cell) {
        for (int column = 0; column < model_->columnCount(); ++column)
            text += clipboard_cell(cell(column).toString()) +
                    (column + 1 < model_->columnCount() ? '\t' : '\n');
    };
    add_line(
        [this](int column) { return model_->headerData(column, Qt::Horizontal, Qt::DisplayRole); });
    for (const int row : selected_rows())
        add_line([&](int column) { return model_->index(row, column).data(Qt::EditRole); });
    QGuiApplication::clipboard()->setText(text);
}

void place_with_buttons(QWidget* panel, QWidget* table, const QList<QAction*>& actions) {
    auto* buttons = new QVBoxLayout;
    buttons->setContentsMargins(3, 2, 3, 0);
    for (QAction* action : actions)
        buttons->addWidget(make_button(action));
    buttons->addStretch();
    auto* layout = new QHBoxLayout(panel);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(table);
    layout->addLayout(buttons);
}

} // namespace ttp::studio
