#pragma once

#include "app/studio/session/parts.hpp"

#include <QAbstractTableModel>

namespace ttp::studio {

class Session;

/// A row for each subtour or segment of the shown solution, in the order of travel.
class SubtourTable : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { stops, status, length, weight, profit, time, profit_rate, column_count };

    struct Heading {
        const char* title;
        const char* tooltip;
    };

    explicit SubtourTable(Session& session, QObject* parent = nullptr);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    bool has_segments() const { return parts_ && parts_->kind == Parts::Kind::segments; }
    Heading heading(int column) const;
    void reload();
    void repaint_rows();
    QString text(int row, int column) const;
    QString explanation(int row, int column) const;
    QVariant gauge(int row, int column) const;
    const Subtour& subtour(int row) const { return parts_->list[row]; }

    Session& session_;
    std::shared_ptr<const Shown> shown_;
    std::shared_ptr<const Parts> parts_;
    std::vector<Weight> loads_before_; ///< what the thief carries into each subtour
};

} // namespace ttp::studio
