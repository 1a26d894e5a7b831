#include "app/studio/proof/proof_panel.hpp"

#include "app/studio/proof/number_rows.hpp"
#include "app/studio/proof/proof_topic.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/slides/slide_part.hpp"
#include "app/studio/slides/slide_text.hpp"
#include "app/studio/slides/slide_transport.hpp"
#include "app/studio/subtours/paper_prompt.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/text.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QSlider>
#include <QStackedLayout>

namespace ttp::studio {
namespace {

enum ProofPage { prompt_page, waiting_page, body_page };

/// A heavier bag is gone through in larger strides.
constexpr Weight most_slider_positions = 1000;
/// In lines of text: room for the longest chain with its reasons.
constexpr int proof_panel_lines = 18;

} // namespace

ProofPanel::ProofPanel(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), pages_(new QStackedLayout(this)),
      waiting_(make_label({}, Tone::muted)),
      load_slider_(described(new QSlider(Qt::Horizontal), "Load W",
                             "The load at which the two tours are compared")),
      load_label_(make_label({}, Tone::heading)) {
    session.slides().add_topic(proof_topic());
    waiting_->setAlignment(Qt::AlignCenter);
    waiting_->setWordWrap(true);
    pages_->insertWidget(prompt_page, new PaperPrompt(session_, "steps to argue from"));
    pages_->insertWidget(waiting_page, waiting_);
    pages_->insertWidget(body_page, make_body());

    connect(load_slider_, &QSlider::valueChanged, this, &ProofPanel::choose_load);
    connect(&session_.document(), &Document::replaced, this, [this] { bookmark_.reset(); });
    connect(&session_.slides(), &SlideShow::changed, this, &ProofPanel::return_to_bookmark);
    connect(&session_.slides(), &SlideShow::moved, this, &ProofPanel::show_step);
}

QSize ProofPanel::sizeHint() const {
    return {QWidget::sizeHint().width(), proof_panel_lines * fontMetrics().height()};
}

QWidget* ProofPanel::make_body() {
    auto* body = new QWidget;
    auto* controls = new QHBoxLayout;
    controls->setSpacing(18);
    controls->addWidget(new SlideTransport(session_, body), 2);
    controls->addWidget(load_control_ = make_load_control(), 1);

    numbers_ = new SlidePart(session_, "Inequalities",
                             [this](QPainter& painter, const QRectF& place, const Slide&) {
                                 paint_number_rows(painter, place, step_);
                             });

    auto* parts = new QHBoxLayout;
    parts->setSpacing(12);
    parts->addWidget(SlidePart::caption(session_, 1.25), 9);
    parts->addWidget(numbers_, 10);
    parts->addWidget(SlidePart::figure(session_), 11);

    auto* column = new QVBoxLayout(body);
    column->setContentsMargins(10, 2, 6, 4);
    column->setSpacing(2);
    column->addLayout(controls);
    column->addLayout(parts, 1);
    return body;
}

QWidget* ProofPanel::make_load_control() {
    auto* control = new QWidget;
    auto* row = new QHBoxLayout(control);
    row->setContentsMargins({});
    row->addWidget(load_label_);
    row->addWidget(load_slider_, 1);
    QSizePolicy policy = control->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    control->setSizePolicy(policy);
    return control;
}

std::shared_ptr<const ProofSequence> ProofPanel::proof() const {
    return std::dynamic_pointer_cast<const ProofSequence>(session_.slides().sequence());
}

void ProofPanel::show_step() {
    const SlideShow& slides = session_.slides();
    const std::shared_ptr<const ProofSequence> sequence = proof();
    step_ = sequence ? sequence->step(slides.position()) : ProofStep();
    if (!sequence) {
        const bool has_failed = !slides.failure().isEmpty();
        waiting_->setText(has_failed ? slides.failure()
                                     : "Looking for the best tour to compare with…");
        pages_->setCurrentIndex(has_failed || slides.is_preparing() ? waiting_page : prompt_page);
        return;
    }
    pages_->setCurrentIndex(body_page);
    numbers_->setAccessibleDescription(slide_text({.values = slides.slide()->values}));
    const std::size_t position = slides.position();
    if (sequence->size() > 1)
        bookmark_ = {sequence->subject.shown->question.goal.kind, position,
                     position + 1 == sequence->size()};

    const Weight heaviest = sequence->heaviest_load();
    load_control_->setVisible(step_.load && heaviest > 0);
    if (!step_.load || heaviest == 0)
        return;
    const QString name = "Load W = ";
    load_label_->setText(name + format_count(*step_.load));
    load_label_->setMinimumWidth(
        load_label_->fontMetrics().horizontalAdvance(name + format_count(heaviest)));
    const QSignalBlocker quiet(load_slider_);
    load_slider_->setMaximum(static_cast<int>(std::min(heaviest, most_slider_positions)));
    load_slider_->setPageStep(load_slider_->maximum() / 10 + 1);
    load_slider_->setValue(qRound(static_cast<double>(*step_.load) / static_cast<double>(heaviest) *
                                  load_slider_->maximum()));
}

void ProofPanel::choose_load(int position) {
    SlideShow& slides = session_.slides();
    if (const std::shared_ptr<const ProofSequence> sequence = proof()) {
        sequence->choose_load(slides.position(), sequence->load_at(static_cast<double>(position) /
                                                                   load_slider_->maximum()));
        slides.go_to(slides.position());
    }
}

void ProofPanel::return_to_bookmark() {
    SlideShow& slides = session_.slides();
    if (slides.topic() != "proof")
        bookmark_.reset();
    const std::shared_ptr<const ProofSequence> sequence = proof();
    if (sequence && bookmark_ && slides.position() == 0 &&
        bookmark_->problem == sequence->subject.shown->question.goal.kind)
        slides.go_to(bookmark_->is_last ? sequence->size() - 1 : bookmark_->position);
}

} // namespace ttp::studio
