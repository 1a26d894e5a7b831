#include "app/studio/playback/playback_bar.hpp"

#include "app/studio/playback/player.hpp"
#include "app/studio/theme/controls.hpp"
#include "app/studio/theme/text.hpp"
#include "app/studio/theme/theme.hpp"

#include <QAction>
#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QSlider>
#include <QToolButton>

#include <cmath>

namespace ttp::studio {
namespace {

constexpr int scrubber_steps = 10'000;

} // namespace

PlaybackBar::PlaybackBar(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), player_(new Player(session, this)),
      scrubber_(new QSlider(Qt::Horizontal, this)), clock_(make_label({}, Tone::muted, this)) {
    set_description(scrubber_, "Tour position", "Drag to move the thief along the tour");
    set_description(clock_, "Tour clock", "The time spent so far, and the time of the whole tour");
    scrubber_->setMinimumWidth(150);
    scrubber_->setRange(0, scrubber_steps);
    scrubber_->setSingleStep(scrubber_steps / 100);
    scrubber_->setPageStep(scrubber_steps / 10);
    clock_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    add_actions();

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 2, 6, 2);
    row->setSpacing(2);
    for (QAction* action : actions())
        row->addWidget(make_button(action, this));
    row->addSpacing(6);
    row->addWidget(scrubber_, 1);
    row->addWidget(clock_);
    row->addSpacing(8);
    row->addWidget(make_speed_box());

    connect(scrubber_, &QSlider::valueChanged, this, [this](int step) {
        if (player_->can_play())
            player_->seek(session_.shown()->solution.time * (1.0 * step / scrubber_steps));
    });
    connect(&session, &Session::shown_changed, this, &PlaybackBar::follow_tour);
    connect(&theme(), &Theme::changed, this, &PlaybackBar::follow_tour);
    connect(&session.marks(), &Marks::cursor_changed, this, &PlaybackBar::follow_cursor);
    follow_tour();
}

void PlaybackBar::add_actions() {
    QAction* play = make_action(this, "&Play the Tour", "Watch the thief walk the tour, or pause",
                                "tour-play", Qt::Key_P);
    play->setObjectName("play");
    connect(play, &QAction::triggered, this,
            [this] { player_->is_playing() ? player_->pause() : player_->play(); });
    connect(player_, &Player::playing_changed, this, [this, play] {
        play->setText(player_->is_playing() ? "&Pause the Tour" : "&Play the Tour");
        play->setIcon(icon(player_->is_playing() ? "tour-pause" : "tour-play"));
    });
    QAction* back = make_action(this, "Pre&vious Stop", "Move the thief back to the last stop",
                                "tour-back", Qt::Key_Comma);
    connect(back, &QAction::triggered, this, [this] { player_->step(false); });
    QAction* forward = make_action(this, "&Next Stop", "Move the thief on to the next stop",
                                   "tour-forward", Qt::Key_Period);
    connect(forward, &QAction::triggered, this, [this] { player_->step(true); });
    addActions({play, back, forward});
}

QWidget* PlaybackBar::make_speed_box() {
    auto* box = described(new QComboBox(this), "Playback speed", "How fast the tour is played");
    for (const double rate : {0.1, 0.25, 0.5, 1.0, 2.0, 4.0, 8.0})
        box->addItem(QString::number(rate) + QStringLiteral("×"), rate);
    box->setCurrentIndex(box->findData(1.0));
    connect(box, &QComboBox::currentIndexChanged, this,
            [this, box] { player_->set_rate(box->currentData().toDouble()); });
    return box;
}

void PlaybackBar::follow_tour() {
    const bool playable = player_->can_play();
    for (QAction* action : actions())
        action->setEnabled(playable);
    scrubber_->setEnabled(playable);
    // A fixed width spares the whole window a new layout at every frame.
    if (playable)
        clock_->setFixedWidth(
            clock_->fontMetrics().horizontalAdvance(clock_text(session_.shown()->solution.time)) +
            3 * clock_->fontMetrics().height() / 2);
    follow_cursor();
}

void PlaybackBar::follow_cursor() {
    const bool playable = player_->can_play();
    const Time time = playable && session_.marks().cursor() ? session_.marks().cursor()->time : 0;
    const QSignalBlocker quiet(scrubber_);
    scrubber_->setValue(playable ? qRound(time / session_.shown()->solution.time * scrubber_steps)
                                 : 0);
    clock_->setText(playable ? clock_text(time) : QString());
}

/// The running time has no more decimals than the total needs, so that it does not flicker.
QString PlaybackBar::clock_text(Time time) const {
    const Time total = session_.shown()->solution.time;
    const double unit = std::min(std::pow(10.0, std::floor(std::log10(total)) - 2), 1.0);
    return QStringLiteral("time %1 of %2")
        .arg(format_number(time < total ? std::floor(time / unit + 1e-9) * unit : total),
             format_number(total));
}

} // namespace ttp::studio
