#pragma once

#include "app/studio/document/contents.hpp"
#include "app/studio/session/shown.hpp"

#include <QAbstractTableModel>

namespace ttp::studio {

/// A row for each run that the document keeps. Editing the first column renames the run.
class RunTable : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { name, problem, profit, weight, distance, time, quality, column_count };

    explicit RunTable(Session& session, QObject* parent = nullptr);

    /// Judged when first asked for. The reference lasts until the next edit.
    const std::shared_ptr<const Shown>& judged(int row) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    void reload();
    QString text(int row, int column) const;

    Session& session_;
    std::vector<KeptRun> runs_;
    mutable std::vector<std::optional<std::shared_ptr<const Shown>>> judged_;
};

} // namespace ttp::studio
