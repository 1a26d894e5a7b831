#include "solver/exact/site_graph.hpp"

#include "solver/run/sites.hpp"

#include <algorithm>

namespace ttp::exact {
namespace {

Site site_at(const std::vector<Site>& useful, LocationId location, bool with_items) {
    const auto site = std::ranges::find(useful, location, &Site::location);
    return with_items && site != useful.end() ? *site : Site{location};
}

std::vector<Site> with_home_last(const Model& model, std::vector<Site> sites, LocationId start) {
    Site home = site_at(sites, start, !model.start_items_last());
    std::erase_if(sites, [&](const Site& site) {
        return site.location == start || site.location == model.end();
    });
    sites.push_back(std::move(home));
    return sites;
}

} // namespace

std::vector<Site> useful_sites(const Request& request) {
    const Model& model = request.model;
    const std::vector<ItemId> items = reachable_items(request, Worthless::included_if_shortcuts);
    std::vector<Site> sites;
    for (const LocationId location : sites_for(model, items))
        sites.push_back({location});
    for (const ItemId id : items)
        std::ranges::lower_bound(sites, model.item(id).location, {}, &Site::location)
            ->items.push_back(id);
    return sites;
}

Distances Distances::transposed() const {
    Distances other(size_);
    for (int from = 0; from < size_; ++from)
        for (int to = 0; to < size_; ++to)
            other(to, from) = (*this)(from, to);
    return other;
}

Distances Distances::with_shortcuts() const {
    Distances paths = *this;
    for (int via = 0; via + 1 < size_; ++via)
        for (int from = 0; from < size_; ++from)
            for (int to = 0; to < size_; ++to)
                paths(from, to) = std::min(paths(from, to), paths(from, via) + paths(via, to));
    return paths;
}

SiteGraph::SiteGraph(const Model& model, const std::vector<Site>& useful, LocationId start)
    : sites(with_home_last(model, useful, start)),
      end(site_at(useful, model.end_from(start),
                  model.start_items_last() || model.end_from(start) != start)),
      distances(static_cast<int>(sites.size())) {
    for (int from = 0; from <= home(); ++from)
        for (int to = 0; to <= home(); ++to)
            distances(from, to) =
                model.distance(sites[from].location, (to == home() ? end : sites[to]).location);
}

} // namespace ttp::exact
