#include "app/studio/session/selection.hpp"

#include <algorithm>

namespace ttp::studio {

Cursor Cursor::on_leg(const std::vector<Leg>& legs, std::size_t leg, double fraction) {
    Cursor cursor{.leg = std::min(leg, legs.size() - 1)};
    cursor.fraction = cursor.leg < leg ? 1 : std::clamp(fraction, 0.0, 1.0);
    const Leg& on = legs[cursor.leg];
    cursor.distance = on.distance_before + cursor.fraction * on.distance;
    cursor.time = on.time_before + cursor.fraction * on.time();
    return cursor;
}

Cursor Cursor::at_time(const std::vector<Leg>& legs, Time time) {
    const auto after = std::ranges::upper_bound(legs, time, {}, &Leg::time_before);
    const auto leg = after == legs.begin() ? after : after - 1;
    return on_leg(legs, leg - legs.begin(),
                  leg->time() > 0 ? (time - leg->time_before) / leg->time() : 1);
}

} // namespace ttp::studio
