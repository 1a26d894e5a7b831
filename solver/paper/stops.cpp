#include "solver/paper/stops.hpp"

#include "solver/run/sites.hpp"
#include "solver/subroutines/subset_paths.hpp"

#include <limits>

namespace ttp::paper {
namespace {

std::vector<ItemId> required_first(const Request& request, LocationId start) {
    std::vector<ItemId> items;
    if (!request.model.start_items_last())
        std::ranges::set_intersection(request.items, request.model.items_at(start),
                                      std::back_inserter(items));
    return items;
}

} // namespace

Stops::Stops(const Request& request, LocationId start, subroutines::DualCheck check, const Run& run)
    : initial_(request.model, start, required_first(request, start)),
      is_required_(request.model.item_count()) {
    const Model& model = request.model;
    std::vector<std::optional<Weight>> weight_at(model.location_count());
    Weight total = 0;
    for (const ItemId id : request.items) {
        const auto [location, profit, weight] = model.item(id);
        is_required_[id] = true;
        weight_at[location] = weight_at[location].value_or(0) + weight;
        total += weight;
        if (model.distance(start, location) > 0)
            items_away_.push_back(id);
    }

    // Departure: what lies at distance 0 from the start would join the first loop, and could be
    // carried all along it. It is taken out and appended last.
    std::vector<Item> home;
    Distance nearest = HUGE_VAL;
    for (const LocationId location : sites_for(model, request.items)) {
        if (location == start)
            continue;
        const Distance distance = model.distance(start, location);
        (distance > 0 ? away_ : home).push_back({location, 0, weight_at[location].value_or(0)});
        nearest = distance > 0 ? std::min(nearest, distance) : nearest;
    }
    if (weight_at[start] && model.start_items_last())
        home.push_back({start, 0, *weight_at[start]});
    home_loop_ = loop_over(home, total);

    if (!away_.empty())
        unit_ = std::max(nearest, std::numeric_limits<Distance>::min());
    quota_tours_ = is_exact()
                       ? subroutines::exact_quota_tours(model.metric(), start, away_, run)
                       : subroutines::primal_dual_quota_tours(model.metric(), start, away_, check);
}

bool Stops::is_exact() const {
    return away_.size() <= subroutines::largest_exact;
}

Subtour Stops::loop(std::span<const int> stops, Weight final_load) const {
    std::vector<Item> chosen;
    chosen.reserve(stops.size());
    for (const int stop : stops)
        chosen.push_back(away_[stop]);
    Subtour forward = loop_over(chosen, final_load);
    Subtour backward = loop_over({chosen.rbegin(), chosen.rend()}, final_load);
    return backward.time < forward.time ? backward : forward;
}

Subtour Stops::loop_over(const std::vector<Item>& stops, Weight final_load) const {
    Subtour loop{.source = SubtourSource::doubling, .interval_to = final_load};
    for (const Item& stop : stops)
        loop.weight += stop.weight;
    loop.interval_from = final_load - loop.weight;
    Walk walk(initial_, loop.interval_from);
    for (const Item& stop : stops) {
        walk.visit(stop.location, stop.weight);
        if (stop.location != initial_.start)
            loop.stops.push_back(stop.location);
        for (const ItemId item : initial_.model.items_at(stop.location))
            if (is_required_[item]) {
                loop.items.push_back(item);
                loop.profit += initial_.model.item(item).profit;
            }
    }
    loop.length = walk.length_home();
    loop.time = walk.time_home();
    return loop;
}

} // namespace ttp::paper
