#include "solver/exact/site_graph.hpp"

#include "solver/run/sites.hpp"

#include <algorithm>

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

std::vector<Site> useful_sites(const Request& request) {
    const Model& model = request.model;
    const std::vector<ItemId> items = collectable_items(request, Worthless::included_if_shortcuts);
    std::vector<Site> sites;
    for (const LocationId location : sites_for(model, items))
        sites.push_back({location});
    for (const ItemId id : items)
        std::ranges::lower_bound(sites, model.item(id).location, {}, &Site::location)
            ->items.push_back(id);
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

SiteGraph::SiteGraph(const Model& model, const std::vector<Site>& useful, LocationId start)
    : sites(with_start_last(useful, start)), distances(static_cast<int>(sites.size())) {
    for (int from = 0; from <= home(); ++from)
        for (int to = 0; to < from; ++to)
            distances(from, to) = distances(to, from) =
                model.distance(sites[from].location, sites[to].location);
}

} // namespace ttp::exact
