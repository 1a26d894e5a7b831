#include "app/studio/session/time_scale.hpp"

#include <QString>

#include <algorithm>
#include <cmath>

namespace ttp::studio {
namespace {

constexpr LocationId most_sampled_locations = 200;
/// How full the bag is taken to be all the way.
constexpr double usual_fullness = 0.7;
constexpr int budget_digits = 4;

/// Of a tour that always goes on to the nearest of the sample. A tour through more locations is
/// longer by the root of their number.
Distance rough_length(const Model& model) {
    const LocationId stride = (model.location_count() - 1) / most_sampled_locations + 1;
    std::vector<LocationId> left;
    for (LocationId location = 0; location < model.location_count(); location += stride)
        left.push_back(location);
    const LocationId start = model.start().value_or(0);
    LocationId here = start;
    Distance length = 0;
    while (!left.empty()) {
        const auto next = std::ranges::min_element(
            left, {}, [&](LocationId to) { return model.distance(here, to); });
        length += model.distance(here, *next);
        here = *next;
        left.erase(next);
    }
    return length * std::sqrt(stride) + model.distance(here, model.end_from(start));
}

Distance locked_length(const Model& model, const std::vector<LocationId>& tour) {
    const auto exists = [&](LocationId stop) { return stop >= 0 && stop < model.location_count(); };
    Distance length = 0;
    for (std::size_t stop = 1; stop < tour.size(); ++stop)
        if (exists(tour[stop - 1]) && exists(tour[stop]))
            length += model.distance(tour[stop - 1], tour[stop]);
    return length;
}

} // namespace

Time ample_time(const Model& model, const Lock& lock) {
    const auto load = static_cast<Weight>(usual_fullness * static_cast<double>(model.capacity()));
    return (lock ? locked_length(model, *lock) : rough_length(model)) * model.f(load);
}

Time budget_for(Time time) {
    const auto shortened = [](Time value) {
        return QString::number(value, 'g', budget_digits).toDouble();
    };
    const Time nearest = shortened(time);
    if (longest_within(nearest) >= time)
        return nearest;
    return shortened(nearest + std::pow(10, std::floor(std::log10(time)) + 1 - budget_digits));
}

} // namespace ttp::studio
