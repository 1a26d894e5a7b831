#include "app/studio/tables/table_model.hpp"

#include "app/studio/panels/field.hpp"
#include "app/studio/theme/text.hpp"

#include <QGuiApplication>
#include <QPalette>

namespace ttp::studio {

TableModel::TableModel(Session& session, std::vector<Heading> headings, QObject* parent)
    : QAbstractTableModel(parent), session_(session), document_(session.document()),
      headings_(std::move(headings)) {}

int TableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : row_count_;
}

int TableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(headings_.size());
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole: return text(index.row(), index.column(), role == Qt::EditRole);
    case Qt::TextAlignmentRole:
        return (headings_[index.column()].alignment | Qt::AlignVCenter).toInt();
    case Qt::BackgroundRole:
        return is_selected(index.row()) ? QGuiApplication::palette().highlight() : QVariant();
    default: return {};
    }
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical || section < 0 || section >= headings_.size())
        return {};
    switch (role) {
    case Qt::DisplayRole: return headings_[section].title;
    case Qt::ToolTipRole: return literal(headings_[section].tooltip);
    case Qt::TextAlignmentRole: return (headings_[section].alignment | Qt::AlignVCenter).toInt();
    default: return {};
    }
}

Qt::ItemFlags TableModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(
        Qt::ItemIsEditable, index.isValid() && is_editable(index.row(), index.column()));
}

bool TableModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    const QString refusal = enter(index.row(), index.column(), value.toString());
    if (!refusal.isEmpty())
        emit session_.message_posted("“" + value.toString() + "” was not entered. " + refusal,
                                     Severity::problem);
    return refusal.isEmpty();
}

void TableModel::reset_rows(int count) {
    beginResetModel();
    row_count_ = count;
    endResetModel();
}

void TableModel::announce_cells() {
    if (row_count_ > 0)
        emit dataChanged(index(0, 0), index(row_count_ - 1, columnCount() - 1));
}

QString TableModel::number_cell(double value, bool exact) {
    return exact ? entry_text(value) : format_number(value);
}

QString TableModel::count_cell(std::int64_t value, bool exact) {
    return exact ? QString::number(value) : format_count(value);
}

} // namespace ttp::studio
