#include "app/studio/subtours/subtours_panel.hpp"

#include "app/studio/session/session.hpp"
#include "app/studio/subtours/candidate_choice.hpp"
#include "app/studio/subtours/gauge_delegate.hpp"
#include "app/studio/subtours/paper_prompt.hpp"
#include "app/studio/subtours/subtour_table.hpp"
#include "app/studio/subtours/trace_lookup.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/fitted_table.hpp"
#include "app/studio/theme/theme.hpp"

#include <QBoxLayout>
#include <QCheckBox>
#include <QKeyEvent>
#include <QScrollArea>
#include <QStackedLayout>

namespace ttp::studio {

SubtoursPanel::SubtoursPanel(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), pages_(new QStackedLayout(this)), side_(new QScrollArea),
      loops_(described(new QCheckBox("Draw as separate loops"), "Draw as separate loops",
                       "On: every loop returns to the start. Off: the tour that the thief takes, "
                       "which goes straight from one loop to the next.")),
      table_(described(new FittedTable(SubtourTable::stops), "Subtours",
                       "Select a row to light up its loop on the map and in the plot")),
      body_(make_body()) {
    pages_->addWidget(new PaperPrompt(session_, "subtours"));
    pages_->addWidget(body_);
    set_up_table();

    connect(loops_, &QCheckBox::clicked, &session_, &Session::set_shows_loops);
    connect(&session_, &Session::subtour_view_changed, this, &SubtoursPanel::follow_view);
    for (const auto signal : {&Session::shown_changed, &Session::answer_changed,
                              &Session::traced_changed, &Session::solving_changed})
        connect(&session_, signal, this, &SubtoursPanel::refresh);
    connect(&theme(), &Theme::changed, this, &SubtoursPanel::fit_to_font, Qt::QueuedConnection);
    fit_to_font();
    refresh();
}

QWidget* SubtoursPanel::make_body() {
    auto* controls = new QWidget;
    auto* column = new QVBoxLayout(controls);
    column->setContentsMargins(8, 6, 4, 2);
    column->addWidget(loops_);
    column->addWidget(new CandidateChoice(session_));
    column->addStretch();
    side_->setWidget(controls);
    side_->setWidgetResizable(true);
    side_->setFrameShape(QFrame::NoFrame);
    side_->setFocusPolicy(Qt::NoFocus);

    auto* body = new QWidget;
    auto* row = new QHBoxLayout(body);
    row->setContentsMargins({});
    row->addWidget(side_);
    row->addWidget(table_, 1);
    return body;
}

void SubtoursPanel::set_up_table() {
    table_->setModel(new SubtourTable(session_, this));
    table_->setItemDelegate(new GaugeDelegate(this));
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& selected) {
                if (!selected.isEmpty())
                    session_.highlight_subtour(selected.first().top());
                else if (!table_->selectionModel()->hasSelection())
                    session_.highlight_subtour({});
            });
}

void SubtoursPanel::fit_to_font() {
    side_->setFixedWidth(fontMetrics().horizontalAdvance("Second tour: profit 888, time 888.8") +
                         44);
    const int swatch = fontMetrics().height() * 2 / 3;
    table_->setIconSize({swatch, swatch});
}

void SubtoursPanel::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && session_.highlighted_subtour())
        session_.highlight_subtour({});
    else
        QWidget::keyPressEvent(event);
}

void SubtoursPanel::refresh() {
    const auto& shown = session_.shown();
    const paper::Trace* trace = current_trace(session_);
    const bool is_candidate = shown && trace && trace->candidates &&
                              (built_alike(shown->solution, trace->candidates->intervals) ||
                               built_alike(shown->solution, trace->candidates->single_items));
    const bool is_papers = shown && (!shown->solution.subtours.empty() || is_candidate ||
                                     (shown->index && has_paper_answer(session_)));
    // While Live replaces a stale tour, its rows stay, greyed, so that the panel does not flicker.
    const bool stale = session_.shown_is_stale();
    pages_->setCurrentIndex(is_papers && (!stale || session_.is_solving()) ? 1 : 0);
    body_->setEnabled(!stale);
}

void SubtoursPanel::follow_view() {
    loops_->setChecked(session_.shows_loops());
    if (const auto row = session_.highlighted_subtour()) {
        if (!table_->selectionModel()->isRowSelected(static_cast<int>(*row)))
            table_->setCurrentIndex(table_->model()->index(static_cast<int>(*row), 0));
    } else {
        table_->clearSelection();
    }
}

} // namespace ttp::studio
