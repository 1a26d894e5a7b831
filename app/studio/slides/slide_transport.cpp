#include "app/studio/slides/slide_transport.hpp"

#include "app/studio/session/session.hpp"
#include "app/studio/slides/slide_clock.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/text.hpp"
#include "app/studio/theme/theme.hpp"

#include <QAction>
#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QMouseEvent>
#include <QSlider>
#include <QStyle>
#include <QToolButton>

namespace ttp::studio {
namespace {

/// A slider whose handle comes to the pointer.
class StepScrubber : public QSlider {
public:
    explicit StepScrubber(QWidget* parent) : QSlider(Qt::Horizontal, parent) {}

protected:
    void mousePressEvent(QMouseEvent* event) override {
        const int handle = style()->pixelMetric(QStyle::PM_SliderLength, nullptr, this);
        if (event->button() == Qt::LeftButton)
            setValue(QStyle::sliderValueFromPosition(
                minimum(), maximum(), event->pos().x() - handle / 2, width() - handle));
        const int page = pageStep();
        setPageStep(0); // a press between two steps misses the handle, and must not page
        QSlider::mousePressEvent(event);
        if (!isSliderDown())
            setRepeatAction(SliderNoAction);
        setPageStep(page);
    }
};

} // namespace

SlideTransport::SlideTransport(Session& session, QWidget* parent)
    : QWidget(parent), slides_(session.slides()), clock_(SlideClock::of(slides_)),
      first_(make_action(this, "First Step", "Go to the first step", "step-first")),
      back_(make_action(this, "Step &Back", "Go back one step", "step-back")),
      play_(make_action(this, "Play or Pause the S&teps", "Play the steps by themselves, or pause",
                        "step-play")),
      forward_(make_action(this, "Step &Forward", "Go on to the next step", "step-forward")),
      last_(make_action(this, "Last Step", "Go to the last step", "step-last")),
      scrubber_(described(new StepScrubber(this), "Step", "Drag to move through the steps")),
      counter_(make_label()),
      speed_(described(new QComboBox, "Speed of the steps", "How quickly the steps play")) {
    for (const double speed : {0.5, 1.0, 2.0, 4.0, 8.0, 32.0})
        speed_->addItem(format_number(speed) + "×", speed);
    lay_out({first_, back_, play_, forward_, last_});

    const auto moves = [this](QAction* action, QSlider::SliderAction move) {
        connect(action, &QAction::triggered, this, [this, move] {
            pause();
            open_usual_topic();
            scrubber_->triggerAction(move);
        });
    };
    moves(first_, QSlider::SliderToMinimum);
    moves(back_, QSlider::SliderSingleStepSub);
    moves(forward_, QSlider::SliderSingleStepAdd);
    moves(last_, QSlider::SliderToMaximum);
    connect(play_, &QAction::triggered, this, &SlideTransport::toggle_play);
    connect(&clock_, &SlideClock::changed, this, &SlideTransport::refresh);
    connect(scrubber_, &QSlider::sliderPressed, this, &SlideTransport::pause);
    connect(scrubber_, &QSlider::valueChanged, &slides_, &SlideShow::go_to);
    connect(&slides_, &SlideShow::moved, this, &SlideTransport::refresh);
    connect(speed_, &QComboBox::activated, this,
            [this] { clock_.set_speed(speed_->currentData().toDouble()); });
    refresh();
}

void SlideTransport::lay_out(const QList<QAction*>& buttons) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    for (QAction* action : buttons) {
        QToolButton* button = make_button(action);
        if (action == play_) // named, so as not to be taken for the tour's own play button
            button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        row->addWidget(button);
    }
    row->addSpacing(8);
    row->addWidget(scrubber_, 1);
    row->addSpacing(8);
    row->addWidget(counter_);
    row->addSpacing(8);
    row->addWidget(speed_);
    counter_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
}

QList<QAction*> SlideTransport::take_the_keys(const QString& usual_topic) {
    usual_topic_ = usual_topic;
    for (const auto& [action, key] : {std::pair(back_, Qt::Key_F7), std::pair(forward_, Qt::Key_F8),
                                      std::pair(play_, Qt::Key_F9)}) {
        action->setShortcut(key);
        action->setToolTip(action->toolTip() + " (" + action->shortcut().toString() + ")");
    }
    return {back_, forward_, play_};
}

void SlideTransport::open_usual_topic() {
    if (slides_.topic().isEmpty())
        slides_.open(usual_topic_);
}

void SlideTransport::pause() {
    clock_.pause();
}

void SlideTransport::toggle_play() {
    if (clock_.is_playing())
        return pause();
    open_usual_topic();
    clock_.play();
}

void SlideTransport::refresh() {
    const int count = slides_.sequence() ? static_cast<int>(slides_.sequence()->size()) : 0;
    const QSignalBlocker quiet(scrubber_);
    scrubber_->setRange(0, std::max(count - 1, 0));
    scrubber_->setPageStep(std::max(count / 10, 1));
    scrubber_->setValue(static_cast<int>(slides_.position()));
    speed_->setCurrentIndex(speed_->findData(clock_.speed()));
    play_->setIconText(clock_.is_playing() ? "Pause steps" : "Play steps");
    play_->setIcon(icon(clock_.is_playing() ? "step-pause" : "step-play"));
    const QString total = " of " + format_count(count);
    counter_->setText(format_count(scrubber_->value() + 1) + total);
    counter_->setMinimumWidth(fontMetrics().horizontalAdvance(format_count(count) + total));
}

} // namespace ttp::studio
