#pragma once

#include "app/studio/tables/table_model.hpp"

#include <QTableView>

namespace ttp::studio {

/// A table whose selected rows are the session's selection.
class LinkedTable : public QTableView {
    Q_OBJECT

public:
    /// Takes over the model.
    LinkedTable(Session& session, TableModel* model, QWidget* parent = nullptr);

    QSize sizeHint() const override { return {600, 130}; }
    std::vector<int> selected_rows() const;

protected:
    /// Copy puts the selected rows on the clipboard, for a spreadsheet.
    void keyPressEvent(QKeyEvent* event) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& dropped) override;
    void showEvent(QShowEvent* event) override;

private:
    void mirror_selection();
    void copy_rows() const;

    Session& session_;
    TableModel* model_;
    bool linking_ = false;
};

/// A table with a column of buttons for its actions at its side.
void place_with_buttons(QWidget* panel, QWidget* table, const QList<QAction*>& actions);

} // namespace ttp::studio
