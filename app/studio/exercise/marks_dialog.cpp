#include "app/studio/exercise/marks_dialog.hpp"

#include "app/studio/exercise/beside_best.hpp"
#include "app/studio/exercise/dialog_parts.hpp"
#include "app/studio/files/dialogs.hpp"
#include "app/studio/files/document_file.hpp"
#include "app/studio/files/file_name.hpp"
#include "app/studio/session/background.hpp"
#include "app/studio/session/job.hpp"
#include "app/studio/theme/fitted_table.hpp"
#include "app/studio/theme/text.hpp"
#include "app/studio/theme/theme.hpp"
#include "solver/exercise/hand_in.hpp"
#include "solver/exercise/prediction.hpp"
#include "solver/exercise/words.hpp"
#include "solver/io/disk.hpp"
#include "solver/io/files.hpp"

#include <QFileDialog>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSplitter>
#include <QStandardItemModel>

namespace ttp::studio {
namespace {

constexpr int order_role = Qt::UserRole;
constexpr int mark_role = Qt::UserRole + 1;
constexpr int reason_column = 5;

QStandardItem* mark_cell(const QString& text, const QVariant& order = {}) {
    auto* cell = new QStandardItem(text);
    cell->setEditable(false);
    cell->setToolTip(text.isEmpty() ? text : literal(text));
    cell->setData(order.isValid() ? order : text.toLower(), order_role);
    return cell;
}

std::string predicted_text(const Model& model, exercise::Ask ask,
                           const io::Prediction& prediction) {
    if (ask == exercise::Ask::fate)
        return !prediction.kept ? "nothing" : *prediction.kept ? "kept" : "dropped";
    return ask == exercise::Ask::loop ? exercise::place_names(model, prediction.stops)
                                      : exercise::item_names(model, prediction.items);
}

QString predictions_text(const exercise::AnswerKey& key, const exercise::Mark& mark) {
    if (!mark.grade.valid)
        return sentence(mark.grade.fault);
    QStringList lines;
    for (std::size_t index = 0; index < mark.work.predictions.size(); ++index) {
        const exercise::Question& question = key.questions[index];
        const io::Prediction& prediction = mark.work.predictions[index];
        const auto [right, text] = check_prediction(*key.task.model, question, prediction);
        const std::string chosen = predicted_text(*key.task.model, question.ask, prediction);
        lines << QString("%1. %2. %3\n%4: %5. %6")
                     .arg(QString::number(index + 1), QString::fromStdString(question.title),
                          QString::fromStdString(question.text), right ? "Right" : "Wrong",
                          QString::fromStdString(chosen), QString::fromStdString(text));
    }
    return lines.join("\n\n");
}

QString task_summary(const io::Document& document) try {
    return QString::fromStdString(task_text(exercise::Task(document)));
} catch (const Error&) {
    return explain(std::current_exception());
}

} // namespace

MarksDialog::MarksDialog(Source source, QWidget* parent)
    : QDialog(parent), source_(std::move(source)), exercise_label_(make_paragraph()),
      folder_label_(make_paragraph()), summary_(make_paragraph(Tone::heading)),
      rows_(new QStandardItemModel(this)), table_(described(new FittedTable(reason_column), "Marks",
                                                            "Choose a row to see that hand-in")),
      maps_(new BesideBest),
      predictions_(described(new QPlainTextEdit, "Predictions", "Each answer of this hand-in")),
      save_(make_push_button("Save as CSV…", "Write the marks as a table",
                             [this] { ask_to_save(); })) {
    setWindowTitle("Mark Hand-ins");
    setAttribute(Qt::WA_DeleteOnClose);
    rows_->setHorizontalHeaderLabels({"File", "Student", "Result", "Ratio", "Hints", "Reason"});
    rows_->setSortRole(order_role);
    for (const int column : {0, 1, 2, reason_column})
        rows_->horizontalHeaderItem(column)->setTextAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    rows_->horizontalHeaderItem(3)->setToolTip("1 for the best known answer, and larger for worse");
    table_->setModel(rows_);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setSortingEnabled(true);
    table_->sortByColumn(0, Qt::AscendingOrder);
    predictions_->setReadOnly(true);
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &MarksDialog::show_hand_in);
    lay_out();
    resize(parent->window()->size() * 0.92);
    mark();
}

MarksDialog::~MarksDialog() {
    if (job_)
        job_->stop();
}

void MarksDialog::lay_out() {
    auto* head = new QGridLayout;
    head->addWidget(make_push_button("Exercise…", "Mark against another exercise file",
                                     [this] { ask_for_exercise(); }),
                    0, 0);
    head->addWidget(
        make_push_button("Folder…", "Choose the folder of hand-ins", [this] { ask_for_folder(); }),
        1, 0);
    head->addWidget(exercise_label_, 0, 1);
    head->addWidget(folder_label_, 1, 1);
    head->setColumnStretch(1, 1);
    auto* foot = new QHBoxLayout;
    foot->addWidget(summary_, 1);
    foot->addWidget(save_);
    foot->addWidget(make_push_button("Close", "Go back to the main window", [this] { accept(); }));
    for (QLabel* label : {exercise_label_, folder_label_, summary_})
        label->setAlignment(Qt::AlignLeft | Qt::AlignVCenter);

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(head);
    auto* splitter = new QSplitter(Qt::Vertical);
    for (QWidget* part : std::initializer_list<QWidget*>{table_, maps_, predictions_})
        splitter->addWidget(part);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({2'000, 3'000, 3'000}); // shares of the height
    layout->addWidget(splitter, 1);
    layout->addLayout(foot);
    for (QPushButton* button : findChildren<QPushButton*>())
        button->setAutoDefault(false);
}

void MarksDialog::ask_for_folder() {
    auto* dialog = new QFileDialog(this, "The Folder of Hand-ins",
                                   folder_.isEmpty() ? QFileInfo(source_.path).path() : folder_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::Directory);
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString& chosen) {
        folder_ = paths_meant_by(chosen).value(0, chosen);
        mark();
    });
    dialog->open();
}

void MarksDialog::ask_for_exercise() {
    ask_path_to_open(this, "The Exercise", {"TTP Studio document (*.json)"},
                     [this](const QString& path) {
                         compute_in_background(
                             this, [path] { return io::read_document(path_bytes(path)).document; },
                             [this, path](io::Document document) {
                                 source_ = {std::move(document), file_label(path), path};
                                 mark();
                             },
                             [this](const QString& cause) { summary_->setText(cause); });
                     });
}

void MarksDialog::ask_to_save() {
    ask_path_to_save(this, "Save the Marks", {"Comma-separated table (*.csv)"},
                     stem_of(source_.title) + "-marks",
                     [this, table = marks_csv(*marking_)](const QString& path) {
                         try {
                             io::write_file(path_bytes(path), table);
                             summary_->setText("Saved " + file_label(path) + '.');
                         } catch (const Error&) {
                             summary_->setText("Nothing was saved. " +
                                               explain(std::current_exception()));
                         }
                     });
}

void MarksDialog::mark() {
    if (job_)
        job_->stop();
    job_ = std::make_shared<Job>(Question(), Options());
    marking_.reset();
    fill_table();
    exercise_label_->setText(source_.title + ": " + task_summary(source_.document));
    folder_label_->setText(folder_.isEmpty() ? "Choose the folder that holds the hand-ins."
                                             : path_label(folder_));
    if (folder_.isEmpty())
        return;
    summary_->setText("Marking…");
    compute_in_background(
        this,
        [source = source_, folder = path_bytes(folder_), job = job_] {
            return exercise::mark(
                source.document, exercise::hand_ins_in(folder, path_bytes(source.path)), job.get());
        },
        [this, job = job_](exercise::Marking marking) {
            if (job != job_)
                return;
            // The folder is named above the table.
            const std::string folder = path_bytes(folder_);
            for (exercise::Mark& mark : marking.marks)
                mark.file.erase(0, mark.file.find_first_not_of('/', folder.size()));
            marking_ = std::move(marking);
            fill_table();
        },
        [this, job = job_](const QString& cause) {
            if (job == job_)
                summary_->setText("Nothing was marked. " + cause);
        });
}

void MarksDialog::fill_table() {
    rows_->setRowCount(0);
    summary_->setText(marking_ ? QString::fromStdString(marks_summary(*marking_)) : QString());
    save_->setEnabled(marking_ && !marking_->marks.empty());
    for (int index = 0; marking_ && index < marking_->marks.size(); ++index) {
        const exercise::Mark& mark = marking_->marks[index];
        const std::optional<double> ratio = mark.grade.ratio;
        const auto hints = static_cast<qulonglong>(mark.work.hints);
        const QList<QStandardItem*> row{
            mark_cell(path_label(path_from_bytes(mark.file))),
            mark_cell(QString::fromStdString(mark.work.name)),
            mark_cell(QString::fromStdString(result_word(*marking_, mark))),
            mark_cell(ratio ? QString::number(*ratio, 'f', 4) : QString(),
                      ratio.value_or(HUGE_VAL)),
            mark_cell(QString::number(hints), hints),
            mark_cell(mark.grade.fault.empty() ? QString() : sentence(mark.grade.fault))};
        row[0]->setData(index, mark_role);
        row[3]->setTextAlignment(Qt::AlignCenter);
        row[4]->setTextAlignment(Qt::AlignCenter);
        if (mark.grade.solved || !mark.grade.valid)
            row[2]->setForeground(mark.grade.solved ? theme().colours().good
                                                    : theme().colours().error);
        rows_->appendRow(row);
    }
    const QHeaderView* header = table_->horizontalHeader();
    rows_->sort(header->sortIndicatorSection(), header->sortIndicatorOrder());
    table_->selectRow(0);
    table_->setFocus();
    show_hand_in();
}

void MarksDialog::show_hand_in() {
    const QModelIndex current = table_->currentIndex().siblingAtColumn(0);
    const bool has_one = marking_ && current.isValid();
    const bool predicts = has_one && marking_->key.task.terms.kind == exercise::Kind::prediction;
    maps_->setVisible(has_one && !predicts);
    predictions_->setVisible(predicts);
    if (!has_one)
        return;
    const exercise::Mark& mark = marking_->marks[current.data(mark_role).toInt()];
    if (predicts)
        predictions_->setPlainText(predictions_text(marking_->key, mark));
    else
        maps_->show_grade(marking_->key, mark.grade,
                          mark.work.name.empty()
                              ? current.data().toString()
                              : QString::fromStdString(mark.work.name).simplified());
}

} // namespace ttp::studio
