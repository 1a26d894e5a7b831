#include "app/studio/slides/slide_clock.hpp"

#include "app/studio/session/slide_show.hpp"

namespace ttp::studio {
namespace {

constexpr double reading_milliseconds = 2400;

} // namespace

SlideClock::SlideClock(SlideShow& slides) : QObject(&slides), slides_(slides) {
    set_speed(1);
    connect(&timer_, &QTimer::timeout, this, &SlideClock::advance);
    connect(&slides, &SlideShow::changed, this, &SlideClock::pause);
}

SlideClock& SlideClock::of(SlideShow& slides) {
    auto* clock = slides.findChild<SlideClock*>();
    return clock ? *clock : *new SlideClock(slides);
}

void SlideClock::play() {
    if (!slides_.sequence())
        return;
    timer_.start();
    emit changed();
    if (is_at_end())
        slides_.go_to(0);
    else
        advance();
}

void SlideClock::pause() {
    timer_.stop();
    emit changed();
}

void SlideClock::set_speed(double speed) {
    speed_ = speed;
    timer_.setInterval(qRound(reading_milliseconds / speed));
    emit changed();
}

bool SlideClock::is_at_end() const {
    return !slides_.sequence() || slides_.position() + 1 == slides_.sequence()->size();
}

void SlideClock::advance() {
    slides_.go_to(slides_.position() + 1);
    if (is_at_end())
        pause();
}

} // namespace ttp::studio
