#include "app/studio/steps/steps_panel.hpp"

#include "app/studio/session/session.hpp"
#include "app/studio/steps/guess_box.hpp"
#include "app/studio/steps/narration.hpp"
#include "app/studio/steps/pseudocode.hpp"
#include "app/studio/steps/pseudocode_view.hpp"
#include "app/studio/steps/step_picture.hpp"
#include "app/studio/steps/step_transport.hpp"
#include "app/studio/steps/step_values.hpp"
#include "app/studio/subtours/paper_prompt.hpp"
#include "app/studio/subtours/trace_lookup.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/theme.hpp"

#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QHideEvent>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QStackedLayout>

namespace ttp::studio {
namespace {

/// Lines break between the values only.
QString values_markup(const std::vector<StepValue>& values) {
    QStringList parts;
    for (const auto& [name, value] : values)
        parts << QString("<nobr><font color='%1'>%2</font> <b>%3</b></nobr>")
                     .arg(theme().colours().muted.name(), name, value.toHtmlEscaped());
    return parts.join("&nbsp;&nbsp;&nbsp; ");
}

} // namespace

StepsPanel::StepsPanel(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), pages_(new QStackedLayout(this)),
      transport_(new StepTransport), code_(new PseudocodeView),
      title_(make_label({}, Tone::heading)), sentence_(make_label()), values_(new QLabel),
      retrace_(described(new QPushButton("Step through the tour on show instead"),
                         "Step through the tour on show",
                         "These steps built another tour. Run the method again for this one.")) {
    pages_->addWidget(new PaperPrompt(session_, "steps"));
    pages_->addWidget(make_body());
    addActions(transport_->menu_actions());
    for (const QAction* action : actions())
        connect(action, &QAction::triggered, this, [this] {
            if (!isVisible())
                emit session_.command_requested("steps");
        });

    connect(transport_, &StepTransport::moved, this, &StepsPanel::show_step);
    connect(code_, &PseudocodeView::line_chosen, this, &StepsPanel::go_to_line);
    connect(retrace_, &QPushButton::clicked, this,
            [this] { emit session_.trace_requested(untraced_guess(session_)); });
    connect(&theme(), &Theme::changed, this, &StepsPanel::show_step);
    connect(&session_, &Session::traced_changed, this, &StepsPanel::follow_trace);
    connect(&session_, &Session::answer_changed, this, &StepsPanel::follow_trace);
    // Queued, because a new answer shows its tour before it publishes its trace.
    connect(&session_, &Session::shown_changed, this, &StepsPanel::follow_shown,
            Qt::QueuedConnection);
    connect(&session_.document(), &Document::changed, this, [this](Changes changes) {
        if (changes == Change::names)
            show_step();
    });
    follow_trace();
}

QWidget* StepsPanel::make_body() {
    auto* left = new QVBoxLayout;
    left->addWidget(new GuessBox(session_));
    left->addWidget(code_, 1);
    auto* right = new QVBoxLayout;
    right->addWidget(transport_);
    right->addWidget(make_story(), 1);
    for (QVBoxLayout* column : {left, right}) {
        column->setContentsMargins({});
        column->setSpacing(3);
    }

    auto* body = new QWidget;
    transport_->setParent(body); // first in the Tab order
    auto* row = new QHBoxLayout(body);
    row->setContentsMargins(6, 4, 6, 2);
    row->setSpacing(12);
    row->addLayout(left);
    row->addLayout(right, 1);
    return body;
}

QWidget* StepsPanel::make_story() {
    sentence_->setObjectName("step_sentence");
    values_->setObjectName("step_values");
    values_->setTextFormat(Qt::RichText);
    auto* story = new QWidget;
    auto* column = new QVBoxLayout(story);
    column->setContentsMargins(4, 0, 0, 0);
    column->setSpacing(4);
    for (QLabel* label : {title_, sentence_, values_}) {
        label->setWordWrap(true);
        column->addWidget(label);
    }
    column->addWidget(retrace_, 0, Qt::AlignLeft);
    column->addStretch();
    auto* area = described(new QScrollArea, "What happened", "What this step did, and why");
    area->setWidget(story);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

const paper::Trace* StepsPanel::trace() const {
    const paper::Trace* current = current_trace(session_);
    return current && !current->steps.empty() && followed_.lock() == session_.traced() ? current
                                                                                       : nullptr;
}

void StepsPanel::follow_trace() {
    const paper::Trace* current = current_trace(session_);
    const auto traced = current ? session_.traced() : nullptr;
    if (!traced || followed_.lock() != traced) {
        followed_ = traced;
        transport_->reset(current ? current->steps.size() : 0);
    }
    pages_->setCurrentIndex(trace() ? 1 : 0);
    offer_retrace();
    show_step();
}

/// On a front, the steps are those of the point on show.
void StepsPanel::follow_shown() {
    offer_retrace();
    if (const auto guess = untraced_guess(session_);
        guess && isVisible() && tracing_is_quick(session_))
        emit session_.trace_requested(guess);
}

void StepsPanel::offer_retrace() {
    retrace_->setVisible(untraced_guess(session_) && !tracing_is_quick(session_));
}

void StepsPanel::show_step() {
    const paper::Trace* current = trace();
    if (!current || !isVisible()) {
        session_.set_step_overlay({});
        return;
    }
    session_.highlight_subtour({}); // the plots would light another loop than the map
    const std::size_t index = transport_->position();
    const paper::Line line = current->steps[index].line;
    code_->light(line);
    title_->setText(algorithm_title(paper::algorithm_of(line)));
    QFont large = QApplication::font();
    large.setPointSizeF(QFontInfo(large).pointSizeF() * (theme().is_presenting() ? 1 : 1.2));
    sentence_->setFont(large);
    sentence_->setText(narrate(session_.document().instance(), *current, index));
    values_->setText(values_markup(step_values(*current, index)));
    session_.set_step_overlay(step_picture(*current, index));
}

/// Goes to the nearest step on that line: a later one for a later line, if there is one.
void StepsPanel::go_to_line(paper::Line line) {
    const paper::Trace* current = trace();
    if (!current)
        return;
    const std::vector<paper::Step>& steps = current->steps;
    const std::size_t stride = line > steps[transport_->position()].line ? 1 : steps.size() - 1;
    std::size_t index = transport_->position();
    do
        index = (index + stride) % steps.size();
    while (steps[index].line != line && index != transport_->position());
    transport_->go_to(index);
    code_->light(steps[index].line);
}

void StepsPanel::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    show_step();
    if (session_.answer() && session_.answer()->result.solutions.size() > 1)
        follow_shown();
}

void StepsPanel::hideEvent(QHideEvent* event) {
    QWidget::hideEvent(event);
    transport_->pause();
    if (!event->spontaneous())
        session_.set_step_overlay({});
}

} // namespace ttp::studio
