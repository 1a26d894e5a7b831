#include "app/studio/steps/steps_panel.hpp"

#include "app/studio/session/session.hpp"
#include "app/studio/slides/slide_transport.hpp"
#include "app/studio/steps/guess_box.hpp"
#include "app/studio/steps/pseudocode.hpp"
#include "app/studio/steps/pseudocode_view.hpp"
#include "app/studio/steps/steps_topic.hpp"
#include "app/studio/subtours/paper_prompt.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/theme.hpp"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QScrollArea>
#include <QStackedLayout>

namespace ttp::studio {
namespace {

/// Lines break between the values only.
QString values_markup(const std::vector<SlideValue>& values) {
    QStringList parts;
    for (const auto& [name, value, formula] : values)
        parts << QString("<nobr><font color='%1'>%2</font> <b>%3</b></nobr>")
                     .arg(theme().colours().muted.name(), name, value.toHtmlEscaped());
    return parts.join("&nbsp;&nbsp;&nbsp; ");
}

} // namespace

StepsPanel::StepsPanel(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), pages_(new QStackedLayout(this)),
      transport_(new SlideTransport(session)), code_(new PseudocodeView),
      title_(make_label({}, Tone::heading)), sentence_(make_label()), values_(new QLabel) {
    session.slides().add_topic(steps_topic());
    pages_->addWidget(new PaperPrompt(session_, "steps"));
    pages_->addWidget(make_body());
    addActions(transport_->take_the_keys("steps"));

    connect(code_, &PseudocodeView::line_chosen, this, &StepsPanel::go_to_line);
    connect(&theme(), &Theme::changed, this, &StepsPanel::show_step);
    connect(&session_.slides(), &SlideShow::moved, this, &StepsPanel::show_step);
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
    column->addStretch();
    auto* area = described(new QScrollArea, "What happened", "What this step did, and why");
    area->setWidget(story);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

const paper::Trace* StepsPanel::trace() const {
    const SlideShow& slides = session_.slides();
    return slides.topic() == "steps" && slides.sequence() && !slides.is_inside()
               ? slides.sequence()->subject.shown->trace.get()
               : nullptr;
}

void StepsPanel::show_step() {
    const paper::Trace* current = trace();
    pages_->setCurrentIndex(current ? 1 : 0);
    if (!current)
        return;
    const Slide& slide = *session_.slides().slide();
    code_->light(current->steps[session_.slides().position()].line);
    title_->setText(slide.title);
    QFont large = QApplication::font();
    large.setPointSizeF(QFontInfo(large).pointSizeF() * (theme().is_presenting() ? 1 : 1.2));
    sentence_->setFont(large);
    sentence_->setText(slide.caption);
    values_->setText(values_markup(slide.values));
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
