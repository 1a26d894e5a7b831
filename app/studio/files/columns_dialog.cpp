#include "app/studio/files/columns_dialog.hpp"

#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/dialog_buttons.hpp"
#include "solver/io/wording.hpp"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QScrollBar>
#include <QTableWidget>
#include <QVBoxLayout>

#include <algorithm>

namespace ttp::studio {
namespace {

constexpr int most_columns_in_view = 7;
constexpr int least_dialog_width = 460;
constexpr int longest_previewed_cell = 60;

/// In the order of ColumnRole.
QStringList column_role_names() {
    return {"Not used", "Name", "x", "y", "Latitude", "Longitude", "Profit", "Weight"};
}

QTableWidgetItem* preview_cell(const std::string& text) {
    auto* cell = new QTableWidgetItem(
        QString::fromStdString(text).left(longest_previewed_cell).simplified());
    cell->setFlags(Qt::ItemIsEnabled);
    cell->setTextAlignment(Qt::AlignCenter);
    return cell;
}

} // namespace

ColumnsDialog::ColumnsDialog(const QString& file_name, const io::TablePreview& preview,
                             QWidget* parent)
    : QDialog(parent), table_(new QTableWidget), outcome_(make_label({}, Tone::muted)),
      fault_(make_label({}, Tone::error)), row_count_(preview.row_count) {
    setWindowTitle("Choose the Columns");
    setAttribute(Qt::WA_DeleteOnClose);
    QLabel* question =
        make_label("“" + file_name + "” can be read in several ways. What does each column hold?");
    question->setWordWrap(true);
    set_description(table_, "Preview", "The first rows of the file");
    fill_table(preview);

    QDialogButtonBox* buttons =
        make_dialog_buttons(this, "Open", "Read the file with these columns");
    open_ = qobject_cast<QPushButton*>(buttons->buttons().front());

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(16, 16, 16, 12);
    column->setSpacing(12);
    for (QWidget* part :
         std::initializer_list<QWidget*>{question, table_, outcome_, fault_, buttons})
        column->addWidget(part);
    fit_table();
    refresh();
    open_->setDefault(true);
    choices_.front()->setFocus();
}

std::vector<io::ColumnRole> ColumnsDialog::roles() const {
    std::vector<io::ColumnRole> roles;
    roles.reserve(choices_.size());
    for (const QComboBox* choice : choices_)
        roles.push_back(static_cast<io::ColumnRole>(choice->currentIndex()));
    return roles;
}

/// The first row holds the choices, and the file's own titles follow as it has them.
void ColumnsDialog::fill_table(const io::TablePreview& preview) {
    std::vector<std::vector<std::string>> rows = preview.rows;
    if (!preview.titles.empty())
        rows.insert(rows.begin(), preview.titles);
    table_->setColumnCount(static_cast<int>(preview.likely_roles.size()));
    table_->setRowCount(static_cast<int>(rows.size()) + 1);
    style_table(table_);
    table_->horizontalHeader()->hide();
    table_->setSelectionMode(QAbstractItemView::NoSelection);
    table_->setFocusPolicy(Qt::NoFocus);
    for (int column = 0; column < table_->columnCount(); ++column) {
        QComboBox* choice = described(new QComboBox, QString("Column %1").arg(column + 1),
                                      "What this column of the file holds");
        choice->addItems(column_role_names());
        choice->setCurrentIndex(static_cast<int>(preview.likely_roles[column]));
        connect(choice, &QComboBox::currentIndexChanged, this, &ColumnsDialog::refresh);
        table_->setCellWidget(0, column, choice);
        choices_.push_back(choice);
        for (int row = 0; row < rows.size(); ++row)
            table_->setItem(row + 1, column, preview_cell(rows[row][column]));
    }
}

void ColumnsDialog::fit_table() {
    ensurePolished(); // the theme pads the choices
    const QSize choice = choices_.front()->sizeHint();
    const int columns = table_->columnCount();
    const bool scrolls = columns > most_columns_in_view;
    const int frame = 2 * table_->frameWidth();
    table_->horizontalHeader()->setMinimumSectionSize(choice.width());
    table_->setRowHeight(0, choice.height());
    table_->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table_->setMinimumWidth(std::max(
        least_dialog_width, std::min(columns, most_columns_in_view) * choice.width() + frame));
    table_->setFixedHeight(table_->verticalHeader()->length() + frame +
                           (scrolls ? table_->horizontalScrollBar()->sizeHint().height() : 0));
}

void ColumnsDialog::refresh() {
    const std::vector<io::ColumnRole> chosen = roles();
    const auto has = [&chosen](io::ColumnRole role) {
        return std::ranges::count(chosen, role) > 0;
    };
    for (int column = 0; column < table_->columnCount(); ++column)
        for (int row = 1; row < table_->rowCount(); ++row)
            table_->item(row, column)
                ->setFlags(chosen[column] == io::ColumnRole::skip ? Qt::NoItemFlags
                                                                  : Qt::ItemIsEnabled);

    const QString fault = QString::fromStdString(io::fault_in(chosen));
    fault_->setText(fault.left(1).toUpper() + fault.mid(1) + '.');
    fault_->setVisible(!fault.isEmpty());
    outcome_->setText(
        QString::fromStdString(io::count_text(static_cast<std::int64_t>(row_count_))) +
        (row_count_ == 1 ? " location" : " locations") +
        (has(io::ColumnRole::latitude) ? " on the globe" : " on a plane") +
        (has(io::ColumnRole::profit) ? ", with items." : ", without items.") +
        " The first is the start.");
    outcome_->setVisible(fault.isEmpty());
    open_->setEnabled(fault.isEmpty());
}

} // namespace ttp::studio
