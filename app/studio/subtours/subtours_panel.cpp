#include "app/studio/subtours/subtours_panel.hpp"

#include "app/studio/session/session.hpp"
#include "app/studio/subtours/candidate_choice.hpp"
#include "app/studio/subtours/gauge_delegate.hpp"
#include "app/studio/subtours/paper_prompt.hpp"
#include "app/studio/subtours/part_details.hpp"
#include "app/studio/subtours/richest_guess.hpp"
#include "app/studio/subtours/subtour_table.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/fitted_table.hpp"
#include "app/studio/theme/theme.hpp"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QKeyEvent>
#include <QLabel>
#include <QScrollArea>
#include <QStackedLayout>
#include <QStackedWidget>

namespace ttp::studio {

SubtoursPanel::SubtoursPanel(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), pages_(new QStackedLayout(this)),
      side_(new QStackedWidget),
      loops_(described(new QCheckBox("As loops"), "Draw as separate loops",
                       "On: every loop returns to the start. Off: the tour that the thief takes, "
                       "which goes straight from one loop to the next.")),
      segments_(described(new QCheckBox("By thresholds"), "Cut at the thresholds",
                          "Cut the tour where its pace has halved again, as any tour can be")),
      candidates_(new CandidateChoice(session)),
      about_segments_(make_label("The tour is cut where its load passes a threshold T, at which "
                                 "its pace has halved again.",
                                 Tone::muted)),
      prompt_(new PaperPrompt(session, "subtours")),
      table_(described(new FittedTable(SubtourTable::stops), "Subtours",
                       "Select a row to light it on the map and in the plot, or double-click to "
                       "zoom to it")),
      body_(make_body()) {
    pages_->addWidget(new PaperPrompt(session_, "subtours"));
    pages_->addWidget(body_);
    set_up_table();
    add_actions();

    Marks* marks = &session_.marks();
    for (const auto& [box, choice] :
         {std::pair(loops_, &PartsView::loops), std::pair(segments_, &PartsView::segments)})
        connect(box, &QCheckBox::clicked, this,
                [marks, chosen = choice](bool on) { marks->set_parts_view(chosen, on); });
    connect(marks, &Marks::parts_changed, this, &SubtoursPanel::refresh);
    connect(&session_.answers(), &Answers::activity_changed, this, &SubtoursPanel::refresh);
    connect(&theme(), &Theme::changed, this, &SubtoursPanel::fit_to_font, Qt::QueuedConnection);
    fit_to_font();
    refresh();
}

QWidget* SubtoursPanel::make_body() {
    side_->addWidget(make_overview());
    side_->addWidget(new PartDetails(session_));
    auto* body = new QWidget;
    auto* row = new QHBoxLayout(body);
    row->setContentsMargins({});
    row->addWidget(side_);
    row->addWidget(table_, 1);
    return body;
}

QWidget* SubtoursPanel::make_overview() {
    static_cast<QLabel*>(about_segments_)->setWordWrap(true);
    prompt_->layout()->setContentsMargins({});
    prompt_->findChild<QLabel*>()->setAlignment(Qt::AlignLeft);
    auto* boxes = new QHBoxLayout;
    boxes->setSpacing(12);
    boxes->addWidget(loops_);
    boxes->addWidget(segments_);
    boxes->addStretch();
    auto* controls = new QWidget;
    auto* column = new QVBoxLayout(controls);
    column->setContentsMargins(8, 6, 4, 2);
    column->setSpacing(3);
    column->addLayout(boxes);
    for (QWidget* part : {candidates_, about_segments_, prompt_})
        column->addWidget(part);
    column->addStretch();
    auto* area = new QScrollArea;
    area->setWidget(controls);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

void SubtoursPanel::add_actions() {
    QAction* richest = make_action(this, "Show the Richest &Guess",
                                   "Show the guess of the paper’s method that brings the most");
    richest->setObjectName("richest-guess");
    richest->setEnabled(false);
    connect(richest, &QAction::triggered, this, [this] { show_richest_guess(session_); });
    connect(&session_, &Session::shown_changed, richest, [this, richest] {
        richest->setEnabled(session_.shown() && richer_guess(*session_.shown()));
    });
    QAction* segments = make_action(this, "Cut the Tour at the Thresholds",
                                    "Colour each stretch on which the pace at most halves");
    segments->setObjectName("segments");
    connect(segments, &QAction::triggered, this, [this] {
        session_.marks().set_parts_view(&PartsView::segments, true);
        emit session_.command_requested("subtours");
    });
    addActions({richest, segments});
}

void SubtoursPanel::set_up_table() {
    table_->setModel(new SubtourTable(session_, this));
    table_->setItemDelegate(new GaugeDelegate(this));
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& selected) {
                if (!selected.isEmpty())
                    session_.marks().light_part(selected.first().top());
                else if (!table_->selectionModel()->hasSelection())
                    session_.marks().light_part({});
            });
    connect(table_, &QTableView::activated, this,
            [this] { emit session_.command_requested("zoom-subtour"); });
}

void SubtoursPanel::fit_to_font() {
    side_->setFixedWidth(fontMetrics().horizontalAdvance("Second tour: profit 888, time 888.8") +
                         44);
    const int swatch = fontMetrics().height() * 2 / 3;
    table_->setIconSize({swatch, swatch});
}

void SubtoursPanel::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && session_.marks().lit_part())
        session_.marks().light_part({});
    else
        QWidget::keyPressEvent(event);
}

void SubtoursPanel::refresh() {
    const Marks& marks = session_.marks();
    const Shown* shown = session_.shown().get();
    const bool is_papers = shown && (!shown->solution.subtours.empty() || shown->guess);
    const bool cut = marks.parts() && marks.parts()->kind == Parts::Kind::segments;
    // While Live replaces a stale tour, its rows stay, greyed, so that the panel does not flicker.
    const bool stale = shown && shown->stale;
    pages_->setCurrentIndex(
        (is_papers || marks.parts()) && (!stale || session_.answers().is_solving()) ? 1 : 0);
    body_->setEnabled(!stale);
    side_->setCurrentIndex(marks.lit_part() ? 1 : 0);
    loops_->setChecked(marks.parts_view().loops);
    loops_->setEnabled(!cut);
    segments_->setChecked(marks.parts_view().segments);
    for (QWidget* box : {loops_, segments_})
        box->setVisible(is_papers);
    candidates_->setVisible(is_papers && !cut);
    about_segments_->setVisible(cut);
    prompt_->setVisible(!is_papers);
    if (const auto row = marks.lit_part()) {
        if (!table_->selectionModel()->isRowSelected(static_cast<int>(*row)))
            table_->setCurrentIndex(table_->model()->index(static_cast<int>(*row), 0));
    } else {
        table_->clearSelection();
    }
}

} // namespace ttp::studio
