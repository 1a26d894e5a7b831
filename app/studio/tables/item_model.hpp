#pragma once

#include "app/studio/tables/table_model.hpp"

namespace ttp::studio {

/// A row for each item, and one for each location that has none.
class ItemModel : public TableModel {
    Q_OBJECT

public:
    enum Column { location, name, x, y, item, profit, weight, ratio, taken };

    explicit ItemModel(Session& session, QObject* parent = nullptr);

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    /// The order holds until rows come or go, so that an edited row stays where it is.
    void sort(int column, Qt::SortOrder order) override;

    bool is_selected(int row) const override;
    /// A location is selected if all its rows are.
    Selection selection_of(const std::vector<int>& rows) const override;

    /// Writes a block of whole numbers over profits and weights, from a cell downwards, as one
    /// edit. Returns false, changing nothing, if the text is no such block or does not fit.
    bool overwrite(const QModelIndex& corner, const QString& cells);

protected:
    QString text(int row, int column, bool exact) const override;
    bool is_editable(int row, int column) const override;
    QString enter(int row, int column, const QString& text) override;

private:
    struct Row {
        LocationId location = 0;
        ItemId item = -1;
    };

    void follow_edit(Changes changes);
    void build_rows();
    void sort_rows();
    double sort_key(const Row& row) const;
    bool chooses_items() const { return document_.goal().kind == ProblemKind::wtsp; }
    bool is_taken(ItemId id) const;
    QString enter_amount(Row row, int column, const QString& text);

    std::vector<Row> rows_;
    std::vector<int> rows_at_; ///< how many each location has
    int sort_column_ = location;
    Qt::SortOrder sort_order_ = Qt::AscendingOrder;
    bool resetting_ = false;
};

} // namespace ttp::studio
