#include "app/studio/document/locked_tour.hpp"

#include <algorithm>
#include <cmath>

namespace ttp::studio {

const Lock& lock_of(const Goal& goal) {
    static const Lock none;
    return keeps_tour(goal) ? goal.tour : none;
}

Lock led_between(Lock tour, std::optional<LocationId> start, std::optional<LocationId> end) {
    if (!tour || tour->empty())
        return std::nullopt;
    std::vector<LocationId>& stops = *tour;
    const LocationId first = start.value_or(stops.front());
    const LocationId last = end.value_or(first);
    if (stops.size() > 1 && stops.front() == first && stops.back() == last)
        return tour;
    if (stops.front() == stops.back())
        std::ranges::rotate(stops, std::ranges::find(stops, first));
    // A round names its start twice, and side by side once it is turned.
    stops.erase(std::unique(stops.begin(), stops.end()), stops.end());
    if (stops.front() == stops.back())
        stops.pop_back();
    std::erase_if(stops, [&](LocationId stop) { return stop == first || stop == last; });
    stops.insert(stops.begin(), first);
    stops.push_back(last);
    return tour;
}

Lock lock_with(Lock tour, const Instance& instance, const std::vector<Location>& added) {
    const auto before = static_cast<LocationId>(instance.locations.size());
    const auto exists = [before](LocationId stop) { return stop >= 0 && stop < before; };
    if (!tour || instance.visit != Visit::all || tour->size() < 2 ||
        !std::ranges::all_of(*tour, exists))
        return tour;
    const auto place = [&](LocationId id) {
        return (exists(id) ? instance.locations[id] : added[id - before]).position;
    };
    const auto apart = [&](LocationId a, LocationId b) {
        return std::hypot(place(a).x - place(b).x, place(a).y - place(b).y);
    };
    for (LocationId id = before; id < before + added.size(); ++id) {
        auto best = tour->begin() + 1;
        double least = HUGE_VAL;
        for (auto to = best; to != tour->end(); ++to)
            if (const double detour = apart(to[-1], id) + apart(id, *to) - apart(to[-1], *to);
                detour < least) {
                least = detour;
                best = to;
            }
        tour->insert(best, id);
    }
    return tour;
}

} // namespace ttp::studio
