#include "app/studio/steps/steps_panel.hpp"

#include "app/studio/charts/bars.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/slides/slide_panel.hpp"
#include "app/studio/slides/slide_part.hpp"
#include "app/studio/slides/slide_text.hpp"
#include "app/studio/slides/slide_transport.hpp"
#include "app/studio/steps/guess_box.hpp"
#include "app/studio/steps/pseudocode_view.hpp"
#include "app/studio/steps/steps_topic.hpp"
#include "app/studio/subroutines/subroutine_slides.hpp"
#include "app/studio/subtours/paper_prompt.hpp"
#include "app/studio/theme/controls.hpp"

#include <QAction>
#include <QBoxLayout>
#include <QPainter>
#include <QStackedLayout>
#include <QToolButton>

namespace ttp::studio {
namespace {

enum StepsPage { no_steps_page, step_page, subroutine_page };

/// In lines of text: the controls, the longest algorithm, and a row of values with formulas.
constexpr int steps_panel_lines = 14;

/// In one row, and in large type where there is room, as the indices of a formula are tiny.
void paint_step_values(QPainter& painter, const QRectF& place, const Slide& slide) {
    constexpr double larger = 1.2;
    constexpr double sizes_to_a_column = 14.5;
    const double fitting =
        place.width() / (sizes_to_a_column * static_cast<double>(slide.values.size()));
    const double size = std::min(larger * QFontInfo(painter.font()).pixelSize(), fitting);
    painter.setFont(in_pixels(painter.font(), std::max(static_cast<int>(size), 1)));
    paint_values(painter, place, slide);
}

} // namespace

StepsPanel::StepsPanel(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), pages_(new QStackedLayout(this)),
      transport_(new SlideTransport(session)), code_(new PseudocodeView),
      step_into_(make_action(this, "Step &Into", "Open the subroutine that this step calls",
                             "step-into", QKeySequence("Shift+F8"))),
      step_out_(make_action(this, "Step Ou&t", "Return from the subroutine to its step", {},
                            QKeySequence("Shift+F7"))) {
    session.slides().add_topic(steps_topic());
    pages_->insertWidget(no_steps_page, new PaperPrompt(session_, "steps"));
    pages_->insertWidget(step_page, make_body());
    pages_->insertWidget(subroutine_page, new SlidePanel(session_));
    step_into_->setObjectName("step-into");
    step_into_->setIconText("Step into");
    step_out_->setObjectName("step-out");
    addActions(transport_->take_the_keys("steps") << step_into_ << step_out_);

    connect(step_into_, &QAction::triggered, this, [this] {
        transport_->pause();
        step_into_subroutine(session_, session_.slides().position());
    });
    connect(step_out_, &QAction::triggered, &session_.slides(), &SlideShow::step_out);
    connect(code_, &PseudocodeView::line_chosen, this, &StepsPanel::go_to_line);
    connect(&session_.slides(), &SlideShow::moved, this, &StepsPanel::show_step);
    show_step();
}

QSize StepsPanel::sizeHint() const {
    return {QWidget::sizeHint().width(), steps_panel_lines * fontMetrics().height()};
}

QWidget* StepsPanel::make_body() {
    auto* body = new QWidget;
    transport_->setParent(body); // first in the Tab order
    QToolButton* step_into = make_button(step_into_, body);
    step_into->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    auto* controls = new QHBoxLayout;
    controls->setSpacing(10);
    controls->addWidget(new GuessBox(session_), 2);
    controls->addWidget(transport_, 3);
    controls->addWidget(step_into);

    auto* story = new QHBoxLayout;
    story->setSpacing(12);
    story->addWidget(code_, 6);
    story->addWidget(SlidePart::caption(session_, 1.15), 4);

    auto* column = new QVBoxLayout(body);
    column->setContentsMargins(6, 2, 6, 0);
    column->setSpacing(2);
    column->addLayout(controls);
    column->addLayout(story, 5);
    column->addWidget(new SlidePart(session_, "Values", paint_step_values), 2);
    return body;
}

const paper::Trace* StepsPanel::trace() const {
    const SlideShow& slides = session_.slides();
    return slides.topic() == "steps" && slides.sequence() && !slides.is_inside()
               ? slides.sequence()->subject.shown->trace.get()
               : nullptr;
}

void StepsPanel::show_step() {
    const SlideShow& slides = session_.slides();
    const paper::Trace* current = trace();
    pages_->setCurrentIndex(current              ? step_page
                            : slides.is_inside() ? subroutine_page
                                                 : no_steps_page);
    if (current)
        code_->light(current->steps[slides.position()].line, is_in_base_e(*current));
    offer_subroutine();
}

void StepsPanel::offer_subroutine() {
    const SlideShow& slides = session_.slides();
    const QString subroutine =
        trace() ? subroutine_at(*slides.sequence()->subject.shown, slides.position()) : QString();
    step_into_->setEnabled(!subroutine.isEmpty());
    step_into_->setToolTip(subroutine.isEmpty()
                               ? "This step calls no subroutine"
                               : QString("Watch %1 at work on this step (%2)")
                                     .arg(subroutine, step_into_->shortcut().toString()));
    step_out_->setEnabled(slides.is_inside());
}

/// Goes to the nearest step on that line: a later one for a later line, if there is one.
void StepsPanel::go_to_line(paper::Line line) {
    const paper::Trace* current = trace();
    if (!current)
        return;
    const std::vector<paper::Step>& steps = current->steps;
    const std::size_t position = session_.slides().position();
    const std::size_t stride = line > steps[position].line ? 1 : steps.size() - 1;
    std::size_t index = position;
    do
        index = (index + stride) % steps.size();
    while (steps[index].line != line && index != position);
    transport_->pause();
    session_.slides().go_to(index);
}

} // namespace ttp::studio
