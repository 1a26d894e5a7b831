#include "solver/argument/tails.hpp"

#include <algorithm>
#include <ranges>

namespace ttp::argument {

// Summed from the end, so that a short tail of a long tour keeps its digits.
Tails::Tails(std::span<const Leg> legs) {
    Distance left = 0;
    for (const Leg& leg : std::views::reverse(legs)) {
        left += leg.distance;
        if (steps_.empty() || steps_.back().load != leg.load)
            steps_.push_back({leg.load});
        steps_.back().distance = left;
    }
    std::ranges::reverse(steps_);
}

Tails::Tails(std::span<const RemainingBound> bounds) {
    for (const RemainingBound& bound : std::views::reverse(bounds))
        if (steps_.empty() || bound.distance > steps_.back().distance)
            steps_.push_back(bound);
    std::ranges::reverse(steps_);
}

Tails Tails::mean_of(std::span<const Tails> all) {
    std::vector<RemainingBound> drops;
    for (const Tails& tails : all)
        for (const auto [load, distance] : tails.steps_)
            drops.push_back({load, distance - tails.at(load + 1)});
    std::ranges::sort(drops, std::greater(), &RemainingBound::load);

    Tails mean;
    Distance sum = 0;
    for (const auto [load, drop] : drops) {
        sum += drop;
        if (mean.steps_.empty() || mean.steps_.back().load != load)
            mean.steps_.push_back({load});
        mean.steps_.back().distance = sum / static_cast<double>(all.size());
    }
    std::ranges::reverse(mean.steps_);
    return mean;
}

Distance Tails::at(Weight load) const {
    const auto step = std::ranges::lower_bound(steps_, load, {}, &RemainingBound::load);
    return step == steps_.end() ? 0 : step->distance;
}

Time Tails::time(const Model& model) const {
    Time sum = 0;
    double below = 0;
    for (const auto [load, distance] : steps_) {
        const double pace = model.f(std::min(load, model.capacity()));
        sum += distance * (pace - below);
        below = pace;
    }
    return sum;
}

// The ratio only grows along a step of the tour, so it is largest at the end of one, or where the
// other staircase ends.
Lag largest_lag(const Tails& tour, const Tails& best) {
    Lag lag;
    double largest = 0;
    bool is_bounded = true;
    for (const Tails* tails : {&tour, &best})
        for (const RemainingBound& step : tails->steps()) {
            const Distance own = tour.at(step.load);
            const Distance least = best.at(step.load);
            is_bounded = is_bounded && (least > 0 || own == 0);
            if (least > 0 && own / least > largest) {
                largest = own / least;
                lag.load = step.load;
            }
        }
    if (is_bounded)
        lag.ratio = largest;
    return lag;
}

std::vector<LocationId> tail_stops(std::span<const Leg> legs, Weight load) {
    std::vector<LocationId> stops;
    for (auto leg = std::ranges::lower_bound(legs, load, {}, &Leg::load); leg != legs.end(); ++leg)
        stops.push_back(leg->from);
    if (!stops.empty())
        stops.push_back(legs.back().to);
    return stops;
}

} // namespace ttp::argument
