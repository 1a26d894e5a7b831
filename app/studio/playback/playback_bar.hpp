#pragma once

#include "app/studio/session/session.hpp"

#include <QWidget>

class QLabel;
class QSlider;

namespace ttp::studio {

class Player;

/// Play, pause, step, speed and a scrubber for the shown tour. Its actions() belong in a menu;
/// the one that plays has the object name "play".
class PlaybackBar : public QWidget {
    Q_OBJECT

public:
    explicit PlaybackBar(Session& session, QWidget* parent = nullptr);

private:
    void add_actions();
    QWidget* make_speed_box();
    void follow_tour();
    void follow_cursor();
    QString clock_text(Time time) const;

    Session& session_;
    Player* player_;
    QSlider* scrubber_;
    QLabel* clock_;
};

} // namespace ttp::studio
