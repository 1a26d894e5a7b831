#include "app/studio/subtours/candidate_choice.hpp"

#include "app/studio/session/session.hpp"
#include "app/studio/subtours/subtour_wording.hpp"
#include "app/studio/subtours/trace_lookup.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/text.hpp"

#include <QLabel>
#include <QPushButton>
#include <QRadioButton>
#include <QVBoxLayout>

namespace ttp::studio {
namespace {

constexpr std::array candidate_sources{SubtourSource::intervals, SubtourSource::single_items};

/// Says why the loops' times add up to more than the tour's.
QString shortcut_text(const Solution& tour) {
    Time saved = -tour.time;
    for (const Subtour& loop : tour.subtours)
        saved += loop.kept ? loop.time : 0;
    return saved > 1e-6 * tour.time
               ? " Shortcuts between the loops save " + format_number(saved) + "."
               : "";
}

} // namespace

CandidateChoice::CandidateChoice(Session& session, QWidget* parent)
    : QWidget(parent), session_(session),
      buttons_{described(new QRadioButton, "First tour",
                         "Show the tour with one loop for each weight interval (Algorithm 2)"),
               described(new QRadioButton, "Second tour",
                         "Show the tour that fetches items one at a time (Algorithm 3)")},
      reason_(make_label({}, Tone::muted)),
      trace_button_(described(new QPushButton("Compare its two tours"), "Compare its two tours",
                              "Run the paper’s method again to recover both tours")) {
    reason_->setWordWrap(true);
    reason_->setObjectName("subtour_summary");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    for (std::size_t index = 0; index < buttons_.size(); ++index) {
        layout->addWidget(buttons_.at(index));
        connect(buttons_.at(index), &QRadioButton::clicked, this,
                [this, index] { show_traced_tour(session_, candidate_sources.at(index)); });
    }
    layout->addWidget(reason_);
    layout->addWidget(trace_button_, 0, Qt::AlignLeft);

    connect(trace_button_, &QPushButton::clicked, this,
            [this] { emit session_.trace_requested(untraced_guess(session_)); });
    connect(&session_, &Session::shown_changed, this, &CandidateChoice::refresh);
    connect(&session_, &Session::answer_changed, this, &CandidateChoice::refresh);
    connect(&session_, &Session::traced_changed, this, &CandidateChoice::refresh);
    // Queued, because a new answer shows its tour before it publishes its trace.
    connect(&session_, &Session::shown_changed, this, &CandidateChoice::follow_shown,
            Qt::QueuedConnection);
    refresh();
}

void CandidateChoice::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    follow_shown();
}

void CandidateChoice::follow_shown() {
    if (const auto guess = untraced_guess(session_);
        guess && isVisible() && tracing_is_quick(session_))
        emit session_.trace_requested(guess);
}

const paper::Candidates* CandidateChoice::shown_candidates() const {
    const paper::Trace* trace = current_trace(session_);
    const auto& shown = session_.shown();
    if (!trace || !trace->candidates || !shown)
        return nullptr;
    const paper::Candidates& both = *trace->candidates;
    const bool related = shown->index ? guess_of_shown(session_) == trace->traced
                                      : built_alike(shown->solution, both.intervals) ||
                                            built_alike(shown->solution, both.single_items);
    return related ? &both : nullptr;
}

QString CandidateChoice::summary() const {
    const auto& shown = session_.shown();
    if (!shown || shown->solution.subtours.empty())
        return "This tour has no subtours: it collects nothing away from the start.";
    switch (shown->solution.subtours.back().source) {
    case SubtourSource::doubling:
        return "Each loop takes the most weight that its budget allows, and the largest budget "
               "comes first.";
    case SubtourSource::intervals:
        return "This is a first tour: one loop for each interval of weight.";
    case SubtourSource::single_items:
        return "This is a second tour: it fetches items one at a time.";
    case SubtourSource::empty_round: break;
    }
    return "The thief only makes the round that the rules ask for.";
}

void CandidateChoice::refresh() {
    const paper::Candidates* both = shown_candidates();
    trace_button_->setVisible(untraced_guess(session_) && !tracing_is_quick(session_));
    reason_->setText((both ? verdict_text(*both) : summary()) +
                     (session_.shown() ? shortcut_text(session_.shown()->solution) : ""));
    for (std::size_t index = 0; index < buttons_.size(); ++index) {
        QRadioButton* button = buttons_.at(index);
        button->setVisible(both != nullptr);
        if (!both)
            continue;
        const SubtourSource source = candidate_sources.at(index);
        const Solution& tour = tour_from(*both, source);
        const QString figures =
            QString("profit %1, time %2").arg(format_count(tour.profit), format_number(tour.time));
        constexpr int longest_on_one_line = 23;
        button->setText(candidate_label(source) +
                        (figures.size() > longest_on_one_line ? ":\n" : ": ") + figures);
        if (built_alike(session_.shown()->solution, tour) &&
            (index == 0 || !built_alike(tour, both->intervals)))
            button->setChecked(true);
    }
}

} // namespace ttp::studio
