#include "app/studio/subtours/candidate_choice.hpp"

#include "app/studio/session/session.hpp"
#include "app/studio/subtours/richest_guess.hpp"
#include "app/studio/subtours/subtour_wording.hpp"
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

/// Says why an answer can be the tour that lost.
QString reprieve_text(const Shown& shown, const paper::Candidates& both) {
    const Solution& winner =
        both.winner == SubtourSource::intervals ? both.intervals : both.single_items;
    if (shown.origin != Origin::answer || built_alike(shown.solution, winner))
        return {};
    return is_over_budget(winner.time, shown.question.goal) ? " But it is over the time budget."
                                                            : " But a front may keep either.";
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
                              "Run the paper’s method again to recover both tours")),
      richest_(described(new QPushButton("Show the richest guess"), "Show the richest guess",
                         "Show the guess of the paper’s method that brings the most profit")) {
    reason_->setWordWrap(true);
    reason_->setObjectName("subtour_summary");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    for (std::size_t index = 0; index < buttons_.size(); ++index) {
        layout->addWidget(buttons_.at(index));
        connect(buttons_.at(index), &QRadioButton::clicked, this,
                [this, index] { session_.showcase().show_candidate(candidate_sources.at(index)); });
    }
    layout->addWidget(richest_, 0, Qt::AlignLeft);
    layout->addWidget(reason_);
    layout->addWidget(trace_button_, 0, Qt::AlignLeft);

    connect(trace_button_, &QPushButton::clicked, this,
            [this] { emit session_.trace_requested(*session_.shown()->guess); });
    connect(richest_, &QPushButton::clicked, this, [this] { show_richest_guess(session_); });
    connect(&session_, &Session::shown_changed, this, &CandidateChoice::refresh);
    connect(&session_, &Session::shown_changed, this, &CandidateChoice::follow_shown);
    refresh();
}

void CandidateChoice::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    follow_shown();
}

bool CandidateChoice::lacks_trace() const {
    const auto& shown = session_.shown();
    return shown && shown->counts() && shown->guess && !shown->trace;
}

void CandidateChoice::follow_shown() {
    if (isVisible() && lacks_trace() && tracing_is_quick(*session_.shown()))
        emit session_.trace_requested(*session_.shown()->guess);
}

const paper::Candidates* CandidateChoice::shown_candidates() const {
    const auto& shown = session_.shown();
    return shown && shown->trace && shown->trace->candidates ? &*shown->trace->candidates : nullptr;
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
    const Shown* shown = session_.shown().get();
    const QString meagre = shown ? single_item_text(*shown) : QString();
    trace_button_->setVisible(lacks_trace() && !tracing_is_quick(*shown));
    richest_->setVisible(shown && richer_guess(*shown));
    reason_->setText(!meagre.isEmpty()
                         ? meagre
                         : (both ? verdict_text(*both) + reprieve_text(*shown, *both) : summary()) +
                               (shown ? shortcut_text(shown->solution) : ""));
    for (std::size_t index = 0; index < buttons_.size(); ++index) {
        QRadioButton* button = buttons_.at(index);
        button->setVisible(both != nullptr);
        if (!both)
            continue;
        const SubtourSource source = candidate_sources.at(index);
        const Solution& tour = index == 0 ? both->intervals : both->single_items;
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
