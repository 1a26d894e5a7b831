#pragma once

#include "app/studio/session/session.hpp"

#include <QElapsedTimer>
#include <QTimer>

namespace ttp::studio {

/// Moves the shared cursor along the shown tour in step with the thief's own clock, so that a
/// heavy bag visibly slows it. While it plays, nothing else can move the cursor away.
class Player : public QObject {
    Q_OBJECT

public:
    Player(Session& session, QObject* parent);

    /// Whether the shown tour is current and takes any time.
    bool can_play() const;
    bool is_playing() const { return ticker_.isActive(); }
    /// Goes on from the cursor, or from the start if that is unset or at the end.
    void play();
    void pause();
    /// 1 plays a whole tour in 6 to 40 seconds, according to its number of stops.
    void set_rate(double rate) { rate_ = rate; }
    void seek(Time time);
    /// Pauses at the next stop, or at the one before.
    void step(bool forward);

signals:
    void playing_changed();

private:
    void advance();
    void show_plain_tour();

    Session& session_;
    QTimer ticker_;
    QElapsedTimer since_tick_;
    Time time_ = 0;
    double rate_ = 1;
};

} // namespace ttp::studio
