#pragma once

#include <QTableView>

namespace ttp::studio {

/// A table in the common look whose columns get the width that their text needs and an equal share
/// of what is left. Only the rows in view are measured.
class FittedTable : public QTableView {
    Q_OBJECT

public:
    /// The `elastic` column gives way when there is too little room.
    explicit FittedTable(int elastic, QWidget* parent = nullptr);

    void setModel(QAbstractItemModel* model) override;

protected:
    bool viewportEvent(QEvent* event) override;

private:
    void fit_soon();
    void fit_columns();

    int elastic_;
    bool fit_is_due_ = false;
};

} // namespace ttp::studio
