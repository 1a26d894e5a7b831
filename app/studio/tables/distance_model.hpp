#pragma once

#include "app/studio/tables/table_model.hpp"

namespace ttp::studio {

/// The distances of a matrix instance as a square, or the edges of a graph as a list.
/// Empty under other metrics.
class DistanceModel : public TableModel {
    Q_OBJECT

public:
    explicit DistanceModel(Session& session, QObject* parent = nullptr);

    bool is_matrix() const { return kind_ == MetricKind::matrix; }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    /// An edge is selected if both its ends are.
    bool is_selected(int row) const override;
    Selection selection_of(const std::vector<int>& rows) const override;

protected:
    QString text(int row, int column, bool exact) const override;
    bool is_editable(int row, int column) const override { return !is_matrix() || row != column; }
    QString enter(int row, int column, const QString& text) override;

private:
    void follow_edit();

    MetricKind kind_ = MetricKind::euclidean;
};

} // namespace ttp::studio
