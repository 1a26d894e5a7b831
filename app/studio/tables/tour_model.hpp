#pragma once

#include "app/studio/tables/table_model.hpp"

namespace ttp::studio {

/// A row for each stop of the shown tour, with the leg that leaves it.
class TourModel : public TableModel {
    Q_OBJECT

public:
    enum Column { stop, location, arrival, items, load, profit, speed, distance, time };

    explicit TourModel(Session& session, QObject* parent = nullptr);

    QVariant data(const QModelIndex& index, int role) const override;
    bool is_selected(int row) const override;
    Selection selection_of(const std::vector<int>& rows) const override;

    /// The stop that the cursor has last passed, or −1.
    int cursor_row() const { return cursor_row_; }

signals:
    void cursor_row_changed();

protected:
    QString text(int row, int column, bool exact) const override;

private:
    void follow_shown();
    void follow_cursor();
    QString items_text(int row) const;

    std::shared_ptr<const Shown> shown_;
    int cursor_row_ = -1;
};

} // namespace ttp::studio
