#include "solver/run/sites.hpp"

namespace ttp {

std::vector<ItemId> collectable_items(const Request& request, Worthless worthless) {
    if (request.kind == ProblemKind::wtsp)
        return request.items;
    const Model& model = request.model;
    // Asked only of a worthless item, since checking the triangles takes cubic time.
    const auto is_included = [&] {
        return worthless == Worthless::included ||
               (worthless == Worthless::included_if_shortcuts && !model.visits_all() &&
                !model.metric().obeys_triangle_inequality());
    };
    std::vector<ItemId> items;
    for (ItemId id = 0; id < model.item_count(); ++id)
        if (const Item& item = model.item(id);
            item.weight <= model.capacity() && (item.profit > 0 || is_included()))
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
        if (is_site[location] || location == start)
            sites.push_back(location);
    return sites;
}

std::vector<LocationId> unordered_tour(const Model& model, std::span<const ItemId> items,
                                       LocationId start) {
    std::vector<LocationId> tour = sites_for(model, items);
    std::erase(tour, start);
    tour.insert(tour.begin(), start);
    tour.push_back(start);
    return tour;
}

} // namespace ttp
