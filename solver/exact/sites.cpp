#include "solver/exact/sites.hpp"

namespace ttp::exact {
namespace {

std::vector<Site> with_start_last(const std::vector<Site>& useful, LocationId start) {
    std::vector<Site> sites;
    Site home{start};
    for (const Site& site : useful)
        if (site.location == start)
            home = site;
        else
            sites.push_back(site);
    sites.push_back(std::move(home));
    return sites;
}

} // namespace

std::vector<ItemId> useful_items(const Request& request) {
    if (request.kind == ProblemKind::wtsp)
        return request.items;
    const Model& model = request.model;
    // A worthless item can still pay, by allowing a stop that is a shortcut.
    const auto stops_can_pay = [&] {
        return !model.visits_all() && !model.metric().obeys_triangle_inequality();
    };
    std::vector<ItemId> items;
    for (ItemId id = 0; id < model.item_count(); ++id)
        if (const Item& item = model.item(id);
            item.weight <= model.capacity() && (item.profit > 0 || stops_can_pay()))
            items.push_back(id);
    return items;
}

std::vector<Site> useful_sites(const Request& request) {
    const Model& model = request.model;
    std::vector<Site> sites(model.location_count());
    for (LocationId id = 0; id < model.location_count(); ++id)
        sites[id].location = id;
    for (const ItemId id : useful_items(request))
        sites[model.item(id).location].items.push_back(id);
    if (!model.visits_all())
        std::erase_if(sites, [](const Site& site) { return site.items.empty(); });
    return sites;
}

Distances Distances::with_shortcuts() const {
    Distances paths = *this;
    for (int via = 0; via < size_; ++via)
        for (int from = 0; from < size_; ++from)
            for (int to = 0; to < size_; ++to)
                paths(from, to) = std::min(paths(from, to), paths(from, via) + paths(via, to));
    return paths;
}

Territory::Territory(const Model& model, const std::vector<Site>& useful, LocationId start)
    : sites(with_start_last(useful, start)), distances(static_cast<int>(sites.size())) {
    for (int from = 0; from <= home(); ++from)
        for (int to = 0; to < from; ++to)
            distances(from, to) = distances(to, from) =
                model.distance(sites[from].location, sites[to].location);
}

} // namespace ttp::exact
