#include "app/studio/runs/runs_panel.hpp"

#include "app/studio/runs/compare_dialog.hpp"
#include "app/studio/runs/run_commands.hpp"
#include "app/studio/runs/run_table.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/fitted_table.hpp"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace ttp::studio {

RunsPanel::RunsPanel(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), runs_(new RunTable(session, this)),
      table_(described(new FittedTable(RunTable::quality), "Runs",
                       "Select a run to see it on the map, or two to compare them")),
      empty_(make_label("No runs are kept yet. Keep a tour, solve another way, then compare the "
                        "two side by side.",
                        Tone::muted)),
      other_way_(make_label({}, Tone::muted)),
      keep_(make_action(this, "&Keep This Tour", "Add the tour on show to the table of runs",
                        "run-keep", QKeySequence("Ctrl+K"))),
      keep_front_(make_action(this, "Keep the Whole Front",
                              "Add every tour of the front to the table, as one run", "run-front")),
      reverse_(make_action(this, "&Reverse the Tour", "Travel the same tour the other way round",
                           "run-reverse", QKeySequence("Ctrl+R"))),
      compare_(make_action(this, "&Compare Two Tours…",
                           "Put two tours side by side, with their differences marked",
                           "run-compare", QKeySequence("Ctrl+Shift+K"))),
      rename_(make_action(this, "Rename Run", "Give the selected run another name", "edit-text",
                          Qt::Key_F2)),
      remove_(make_action(this, "Delete Run", "Remove the selected runs", "run-delete",
                          QKeySequence::Delete)) {
    empty_->setWordWrap(true);
    keep_->setObjectName("keep");
    reverse_->setObjectName("reverse");
    compare_->setObjectName("compare");
    addActions({reverse_, keep_, keep_front_, compare_});
    set_up_table();
    lay_out();

    const auto keeps = [this](QAction* action, void (*keep)(Session&)) {
        connect(action, &QAction::triggered, this, [this, keep] {
            keep(session_);
            emit session_.command_requested("runs");
            table_->scrollToBottom();
        });
    };
    keeps(keep_, keep_shown);
    keeps(keep_front_, keep_front);
    connect(reverse_, &QAction::triggered, this, [this] { reverse_shown(session_); });
    connect(compare_, &QAction::triggered, this, &RunsPanel::compare);
    connect(remove_, &QAction::triggered, this, &RunsPanel::remove_selected);
    connect(rename_, &QAction::triggered, this,
            [this] { table_->edit(runs_->index(selected_rows().front(), RunTable::name)); });
    connect(&session_, &Session::shown_changed, this, [this] {
        if (session_.shown() && session_.shown()->origin != Origin::run &&
            selected_rows().size() == 1)
            table_->clearSelection();
        refresh();
    });
    connect(&session_.answers(), &Answers::changed, this, &RunsPanel::refresh);
    connect(runs_, &RunTable::modelReset, this, &RunsPanel::refresh);
    refresh();
}

void RunsPanel::set_up_table() {
    table_->setModel(runs_);
    table_->setEditTriggers(QAbstractItemView::DoubleClicked);
    for (QAction* action : {rename_, remove_})
        action->setShortcutContext(Qt::WidgetShortcut);
    table_->addActions({rename_, remove_});
    table_->setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        show_selected();
        refresh();
    });
    // Another tour may have come on show since the row was selected.
    connect(table_, &QTableView::clicked, this, &RunsPanel::show_selected);
    connect(table_, &QTableView::activated, this, &RunsPanel::show_selected);
}

void RunsPanel::lay_out() {
    auto* buttons = new QHBoxLayout;
    buttons->setContentsMargins(4, 2, 10, 0);
    const auto add = [buttons](QAction* action, const QString& short_text) {
        action->setIconText(short_text);
        QToolButton* button = make_button(action);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        buttons->addWidget(button);
    };
    add(keep_, "Keep tour");
    add(keep_front_, "Keep front");
    add(reverse_, "Reverse");
    add(compare_, "Compare…");
    add(rename_, "Rename");
    add(remove_, "Delete");
    other_way_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    other_way_->setWordWrap(true);
    other_way_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    buttons->addWidget(other_way_, 1);
    empty_->setAlignment(Qt::AlignCenter);
    empty_->setWordWrap(true);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addLayout(buttons);
    column->addWidget(table_, 1);
    column->addWidget(empty_, 1);
}

std::vector<int> RunsPanel::selected_rows() const {
    std::vector<int> rows;
    for (const QModelIndex& index : table_->selectionModel()->selectedRows())
        rows.push_back(index.row());
    std::ranges::sort(rows);
    return rows;
}

void RunsPanel::refresh() {
    const int count = runs_->rowCount();
    const std::size_t selected = selected_rows().size();
    const bool shown = shows_valid_tour(session_);
    table_->setVisible(count > 0);
    empty_->setVisible(count == 0);
    keep_->setEnabled(shown);
    keep_front_->setEnabled(has_current_front(session_));
    reverse_->setEnabled(shown);
    compare_->setEnabled(shown || count >= 2);
    rename_->setEnabled(selected == 1);
    remove_->setEnabled(selected > 0);
    const bool has_other_way = shown && isVisible() && session_.shown()->solution.tour.size() > 3;
    other_way_->setText(has_other_way ? other_way_text(*session_.shown()) : QString());
}

void RunsPanel::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refresh();
}

void RunsPanel::show_selected() {
    if (const std::vector<int> rows = selected_rows(); rows.size() == 1)
        show_run(session_, session_.document().runs()[rows.front()]);
}

void RunsPanel::remove_selected() {
    Document& document = session_.document();
    std::vector<int> rows = selected_rows();
    std::ranges::reverse(rows);
    document.begin_gesture();
    for (const int row : rows)
        document.remove_run(row);
    document.end_gesture();
}

void RunsPanel::compare() {
    std::optional<Contenders> contenders = gather_contenders(session_, *runs_, selected_rows());
    if (!contenders) {
        emit session_.message_posted("Comparing needs two different tours. Keep this one, then "
                                     "reverse it or solve another way.",
                                     Severity::note);
        return;
    }
    auto* dialog = new CompareDialog(std::move(*contenders), window());
    connect(&session_.document(), &Document::changed, dialog, &QDialog::reject);
    dialog->open();
}

} // namespace ttp::studio
