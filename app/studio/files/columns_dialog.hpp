#pragma once

#include "solver/io/columns.hpp"

#include <QDialog>

class QComboBox;
class QLabel;
class QPushButton;
class QTableWidget;

namespace ttp::studio {

/// Shows the top of a table that can be read in several ways, and asks what each column holds.
/// Deletes itself when it closes.
class ColumnsDialog : public QDialog {
    Q_OBJECT

public:
    ColumnsDialog(const QString& file_name, const io::TablePreview& preview, QWidget* parent);

    /// One for each column. The dialog cannot be accepted while they have a fault.
    std::vector<io::ColumnRole> roles() const;

private:
    void fill_table(const io::TablePreview& preview);
    void fit_table();
    void refresh();

    QTableWidget* table_;
    QLabel* outcome_;
    QLabel* fault_;
    QPushButton* open_ = nullptr;
    std::vector<QComboBox*> choices_;
    std::size_t row_count_;
};

} // namespace ttp::studio
