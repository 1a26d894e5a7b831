#include "app/studio/theme/fitted_table.hpp"

#include "app/studio/theme/controls.hpp"

#include <QEvent>
#include <QHeaderView>
#include <QScrollBar>

#include <numeric>

namespace ttp::studio {

FittedTable::FittedTable(int elastic, QWidget* parent) : QTableView(parent), elastic_(elastic) {
    style_table(this);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setResizeContentsPrecision(0);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &FittedTable::fit_soon);
}

void FittedTable::setModel(QAbstractItemModel* model) {
    QTableView::setModel(model);
    connect(model, &QAbstractItemModel::modelReset, this, &FittedTable::fit_soon);
    connect(model, &QAbstractItemModel::dataChanged, this, &FittedTable::fit_soon);
}

bool FittedTable::viewportEvent(QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::Resize || type == QEvent::Show || type == QEvent::FontChange)
        fit_soon();
    return QTableView::viewportEvent(event);
}

void FittedTable::fit_soon() {
    if (!std::exchange(fit_is_due_, true))
        QMetaObject::invokeMethod(this, &FittedTable::fit_columns, Qt::QueuedConnection);
}

void FittedTable::fit_columns() {
    fit_is_due_ = false;
    const int count = horizontalHeader()->count();
    if (!isVisible() || count == 0)
        return;
    const int room = viewport()->width();
    const int unit = fontMetrics().height();
    std::vector<int> widths(count);
    for (int column = 0; column < count; ++column) {
        const int text = sizeHintForColumn(column) + unit / 2;
        widths[column] = std::max(horizontalHeader()->sectionSizeHint(column),
                                  column == elastic_ ? text : std::min(text, room / 3));
    }
    const int spare = room - std::accumulate(widths.begin(), widths.end(), 0);
    if (spare < 0)
        widths[elastic_] = std::max(widths[elastic_] + spare, 5 * unit);
    for (int column = 0; column < count; ++column)
        setColumnWidth(column, widths[column] + std::max(spare, 0) / count);
}

} // namespace ttp::studio
