#include "solver/run/sites.hpp"

namespace ttp {

std::vector<ItemId> collectable_items(const Request& request, Worthless worthless) {
    if (request.kind == ProblemKind::wtsp)
        return request.items;
    const Model& model = request.model;
    // Asked only of a worthless item, since checking the triangles takes cubic time.
    const auto is_included = [&] {
        return worthless == Worthless::included ||
               (worthless == Worthless::included_if_shortcuts && model.forbids_empty_stops());
    };
    std::vector<ItemId> items;
    for (ItemId id = 0; id < model.item_count(); ++id)
        if (const Item& item = model.item(id);
            item.weight <= model.capacity() && (item.profit > 0 || is_included()))
            items.push_back(id);
    return items;
}

std::vector<ItemId> reachable_items(const Request& request, Worthless worthless) {
    const Model& model = request.model;
    std::vector<ItemId> items = collectable_items(request, worthless);
    if (request.kind != ProblemKind::budget || !model.start() ||
        !model.metric().obeys_triangle_inequality())
        return items;
    const LocationId start = *model.start();
    std::erase_if(items, [&](ItemId id) {
        constexpr double rounding = 1 - 1e-9; // of distances, within the triangle inequality
        const auto [location, profit, weight] = model.item(id);
        const Time least = model.distance(start, location) * model.f(0) +
                           model.distance(location, model.end_from(start)) * model.f(weight);
        return least * rounding > request.max_time;
    });
    return items;
}

std::vector<ItemId> items_along(const Model& model, std::span<const LocationId> tour) {
    std::vector<bool> on_tour(model.location_count());
    for (const LocationId stop : tour)
        if (stop >= 0 && stop < model.location_count())
            on_tour[stop] = true;
    std::vector<ItemId> items;
    for (ItemId id = 0; id < model.item_count(); ++id)
        if (on_tour[model.item(id).location])
            items.push_back(id);
    return items;
}

std::vector<LocationId> sites_for(const Model& model, std::span<const ItemId> items,
                                  std::optional<LocationId> start) {
    std::vector<bool> is_site(model.location_count(), model.visits_all());
    for (const ItemId item : items)
        is_site[model.item(item).location] = true;
    std::vector<LocationId> sites;
    for (LocationId location = 0; location < model.location_count(); ++location)
        if (is_site[location] || location == start || location == model.end())
            sites.push_back(location);
    return sites;
}

std::vector<LocationId> unordered_tour(const Model& model, std::span<const ItemId> items,
                                       LocationId start) {
    std::vector<LocationId> tour = sites_for(model, items);
    std::erase(tour, start);
    std::erase(tour, model.end_from(start));
    tour.insert(tour.begin(), start);
    tour.push_back(model.end_from(start));
    return tour;
}

} // namespace ttp
