#pragma once

#include <QTimer>

namespace ttp::studio {

class SlideShow;

/// Turns the slides by itself. All transports of a window share one.
class SlideClock : public QObject {
    Q_OBJECT

public:
    static SlideClock& of(SlideShow& slides);

    bool is_playing() const { return timer_.isActive(); }
    /// Moves at once, which shows that the button has worked; from the end, to the beginning.
    void play();
    void pause();
    /// 1 leaves time to read a caption.
    double speed() const { return speed_; }
    void set_speed(double speed);

signals:
    void changed();

private:
    explicit SlideClock(SlideShow& slides);

    bool is_at_end() const;
    void advance();

    SlideShow& slides_;
    QTimer timer_;
    double speed_ = 1;
};

} // namespace ttp::studio
