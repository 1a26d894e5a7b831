#include "app/studio/playback/player.hpp"

#include <algorithm>

namespace ttp::studio {

Player::Player(Session& session, QObject* parent) : QObject(parent), session_(session) {
    ticker_.setInterval(16);
    ticker_.setTimerType(Qt::PreciseTimer);
    connect(&ticker_, &QTimer::timeout, this, &Player::advance);
    connect(&session, &Session::shown_changed, this, [this] {
        if (!session_.marks().cursor() || !can_play())
            pause();
    });
    connect(&session.marks(), &Marks::cursor_changed, this, [this] {
        if (!session_.marks().cursor())
            pause();
        else if (is_playing())
            session_.marks().set_cursor_at_time(time_);
    });
}

bool Player::can_play() const {
    const std::shared_ptr<const Shown>& shown = session_.shown();
    return shown && !shown->legs.empty() && shown->solution.time > 0 && !shown->stale;
}

void Player::play() {
    if (!can_play() || is_playing())
        return;
    show_plain_tour();
    const std::optional<Cursor> cursor = session_.marks().cursor();
    const bool goes_on = cursor && cursor->time < session_.shown()->solution.time * (1 - 1e-9);
    seek(goes_on ? cursor->time : 0);
    since_tick_.start();
    ticker_.start();
    emit playing_changed();
}

void Player::pause() {
    if (!is_playing())
        return;
    ticker_.stop();
    emit playing_changed();
}

void Player::seek(Time time) {
    time_ = time;
    if (!can_play())
        return;
    if (time < session_.shown()->solution.time)
        session_.marks().set_cursor_at_time(time);
    else
        session_.marks().set_cursor_on_leg(session_.shown()->legs.size());
}

void Player::step(bool forward) {
    pause();
    show_plain_tour();
    const Cursor cursor = session_.marks().cursor().value_or(Cursor());
    if (forward)
        session_.marks().set_cursor_on_leg(cursor.leg + 1);
    else
        session_.marks().set_cursor_on_leg(cursor.fraction > 0 || cursor.leg == 0 ? cursor.leg
                                                                                  : cursor.leg - 1);
}

void Player::advance() {
    const Shown& shown = *session_.shown();
    const double duration = std::clamp(0.8 * static_cast<double>(shown.legs.size()), 6.0, 40.0);
    const double seconds = static_cast<double>(since_tick_.restart()) / 1000;
    const Time next = time_ + shown.solution.time * rate_ * seconds / duration;
    if (next >= shown.solution.time)
        pause();
    seek(next);
}

/// The thief walks the shortcut tour, so that is what the map must show.
void Player::show_plain_tour() {
    if (const auto& slide = session_.slides().slide(); slide && slide->illustration)
        session_.slides().close();
    session_.marks().set_parts_view(&PartsView::loops, false);
}

} // namespace ttp::studio
