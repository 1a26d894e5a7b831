#include "solver/search/drivers/repair.hpp"

#include "solver/model/evaluate.hpp"
#include "solver/run/sites.hpp"
#include "solver/search/moves/construction.hpp"

namespace ttp::search {
namespace {

std::vector<ItemId> fitting_items(const Model& model, std::span<const ItemId> wanted) {
    std::vector<ItemId> items;
    std::vector<bool> seen(model.item_count());
    Weight weight = 0;
    for (const ItemId id : wanted) {
        if (id >= 0 && id < model.item_count() && !seen[id] && model.item(id).profit > 0) {
            seen[id] = true;
            items.push_back(id);
            weight += model.item(id).weight;
        }
    }
    if (weight > model.capacity())
        std::ranges::stable_sort(items, {}, [&](ItemId id) {
            return static_cast<double>(model.item(id).weight) /
                   static_cast<double>(model.item(id).profit);
        });
    for (; weight > model.capacity(); items.pop_back())
        weight -= model.item(items.back()).weight;
    return items;
}

void insert_cheaply(const Model& model, std::vector<LocationId>& cycle, LocationId location) {
    std::size_t best = 0;
    Distance least = HUGE_VAL;
    for (std::size_t index = 0; index < cycle.size(); ++index) {
        const LocationId next = cycle[(index + 1) % cycle.size()];
        const Distance detour = model.distance(cycle[index], location) +
                                model.distance(location, next) - model.distance(cycle[index], next);
        if (detour < least)
            std::tie(least, best) = std::pair(detour, index + 1);
    }
    cycle.insert(cycle.begin() + static_cast<std::ptrdiff_t>(best), location);
}

} // namespace

Solution repair(const Request& request, std::span<const LocationId> tour,
                std::span<const ItemId> items) {
    const Model& model = request.model;
    auto taken = request.kind == ProblemKind::wtsp ? request.items : fitting_items(model, items);
    const auto exists = [&](LocationId location) {
        return location >= 0 && location < model.location_count();
    };
    LocationId start =
        model.start().value_or(!tour.empty() && exists(tour.front()) ? tour.front() : 0);
    if (!model.start() && model.end() && !model.visits_all() && taken.empty())
        start = *model.end();
    std::vector<LocationId> rest = sites_for(model, taken, start);
    std::vector<bool> missing(model.location_count());
    for (const LocationId site : rest)
        missing[site] = true;

    std::vector<LocationId> cycle;
    for (const LocationId location : tour) {
        if (exists(location) && missing[location]) {
            cycle.push_back(location);
            missing[location] = false;
        }
    }
    std::erase_if(rest, [&](LocationId site) { return !missing[site]; });
    // Trial insertions. A first answer must come at once.
    constexpr std::size_t affordable = 1'000'000;
    if (rest.size() * (cycle.size() + rest.size()) > affordable)
        std::ranges::copy(curve_cycle(model, rest), std::back_inserter(cycle));
    else
        for (const LocationId location : rest)
            insert_cheaply(model, cycle, location);
    return evaluate(model, tour_from(model, cycle, start), std::move(taken));
}

} // namespace ttp::search
