#include "solver/closing/network.hpp"

#include "solver/model/error.hpp"
#include "solver/model/evaluate.hpp"
#include "solver/run/sites.hpp"

#include <map>

namespace ttp::closing {
namespace {

constexpr std::size_t most_hauls = 64;
/// Shortest ways between hauls take cubic time in all the locations that a tour passes.
constexpr LocationId most_locations_passed = 256;

/// The packings of some items that no other beats, without the empty one. Unset if too many.
std::optional<std::vector<Haul>> useful_hauls(const Model& model, std::span<const ItemId> items) {
    std::vector<Haul> hauls;
    for (const ItemId id : items) {
        const Item& item = model.item(id);
        std::vector<Haul> all = hauls;
        hauls.emplace_back();
        for (Haul& haul : hauls) {
            haul.weight += item.weight;
            haul.profit += item.profit;
            haul.items.push_back(id);
            if (haul.weight <= model.capacity())
                all.push_back(std::move(haul));
        }
        std::ranges::stable_sort(
            all, {}, [](const Haul& haul) { return std::pair(haul.weight, -haul.profit); });
        hauls.clear();
        for (Haul& haul : all)
            if (hauls.empty() || haul.profit > hauls.back().profit)
                hauls.push_back(std::move(haul));
        if (hauls.size() > most_hauls)
            return std::nullopt;
    }
    return hauls;
}

Haul whole_haul(const Model& model, std::vector<ItemId> items) {
    Haul haul{.items = std::move(items)};
    for (const ItemId id : haul.items)
        haul.weight += model.item(id).weight;
    return haul;
}

/// Between all locations, by way of any others.
std::vector<Distance> shortest_ways(const Model& model) {
    const std::size_t count = model.location_count();
    std::vector<Distance> ways(count * count);
    for (std::size_t cell = 0; cell < ways.size(); ++cell)
        ways[cell] = model.distance(static_cast<LocationId>(cell / count),
                                    static_cast<LocationId>(cell % count));
    for (std::size_t via = 0; via < count; ++via)
        for (std::size_t from = 0; from < count; ++from)
            for (std::size_t to = 0; to < count; ++to)
                ways[from * count + to] = std::min(
                    ways[from * count + to], ways[from * count + via] + ways[via * count + to]);
    return ways;
}

void measure(Network& network, const Model& model, bool passes_by) {
    const std::vector<Distance> ways = passes_by && !model.metric().obeys_triangle_inequality()
                                           ? shortest_ways(model)
                                           : std::vector<Distance>();
    const auto between = [&](LocationId a, LocationId b) {
        return ways.empty() ? model.distance(a, b) : ways[a * model.location_count() + b];
    };
    const std::optional<LocationId> start = model.start();
    const std::optional<LocationId> end = model.end() ? model.end() : start;
    network.direct = start ? between(*start, *end) : 0;
    for (const LocationId from : network.locations) {
        network.out.push_back(start ? between(*start, from) : 0);
        network.home.push_back(end ? between(from, *end) : 0);
        for (const LocationId to : network.locations)
            network.distances.push_back(between(from, to));
    }
}

} // namespace

std::optional<Network> Network::of(const Request& request) {
    const Model& model = request.model;
    Network network{.request = &request,
                    .items_fixed = request.kind == ProblemKind::wtsp,
                    .has_end = model.start() || model.end()};
    const bool passes_by = model.visits_all() && !network.items_fixed;
    if (model.visits_all() && model.location_count() > most_locations_passed)
        return std::nullopt;
    std::map<LocationId, std::vector<ItemId>> items_at;
    for (LocationId location = 0;
         model.visits_all() && !passes_by && location < model.location_count(); ++location)
        items_at[location];
    for (const ItemId id : reachable_items(request, Worthless::included_if_shortcuts)) {
        items_at[model.item(id).location].push_back(id);
        if (items_at.size() > SiteSet::capacity + 2)
            return std::nullopt;
    }
    for (const auto& [location, items] : items_at) {
        auto hauls = network.items_fixed ? std::vector{whole_haul(model, items)}
                                         : useful_hauls(model, items);
        if (!hauls)
            return std::nullopt;
        if (location != model.start() && location != model.end()) {
            network.locations.push_back(location);
            network.hauls.push_back(std::move(*hauls));
            continue;
        }
        const bool is_last = location == model.end() || model.start_items_last();
        std::vector<Haul>& choices = is_last ? network.last_hauls : network.first_hauls;
        if (network.items_fixed)
            choices.clear();
        choices.insert(choices.end(), hauls->begin(), hauls->end());
    }
    if (network.count() > SiteSet::capacity)
        return std::nullopt;
    network.relief = passes_by ? model.f(0) : 0;
    // A start that is no site may be a shortcut, unless the triangle inequality holds.
    if (!network.has_end && (model.visits_all() || model.metric().obeys_triangle_inequality()))
        network.closing_slowdown = network.slowdown(0);
    measure(network, model, passes_by);
    return network;
}

std::vector<Stop> Network::path_of(const Solution& solution) const {
    const Model& model = request->model;
    auto stops = std::span(solution.tour);
    if (stops.front() == stops.back())
        stops = model.start_items_last() ? stops.subspan(1) : stops.first(stops.size() - 1);
    std::vector<Stop> path;
    for (const LocationId location : stops) {
        const auto place = std::ranges::lower_bound(locations, location);
        if (place == locations.end() || *place != location)
            continue;
        const auto site = static_cast<int>(place - locations.begin());
        std::optional<Weight> taken;
        for (const ItemId id : model.items_at(location))
            if (std::ranges::binary_search(solution.items, id))
                taken = taken.value_or(0) + model.item(id).weight;
        const auto heavier =
            std::ranges::upper_bound(hauls[site], taken.value_or(0), {}, &Haul::weight);
        if (taken || items_fixed)
            path.push_back(
                {site, std::max(static_cast<int>(heavier - hauls[site].begin()) - 1, 0)});
    }
    return path;
}

Time Network::time_of(std::span<const Stop> path) const {
    Weight load = first_hauls.front().weight;
    if (path.empty())
        return direct * slowdown(load);
    Time time =
        out[path.front().site] * slowdown(load) + closing_time(path.back().site, path.front().site);
    for (std::size_t index = 0; index < path.size(); ++index) {
        const auto [site, haul] = path[index];
        load = std::min(load + hauls[site][haul].weight, request->model.capacity());
        time += slowdown(load) *
                (index + 1 < path.size() ? distance(site, path[index + 1].site) : home[site]);
    }
    return time;
}

std::optional<Solution> Network::solution_of(const Path& path) const {
    const Model& model = request->model;
    if (path.stops.empty() && !has_end)
        return std::nullopt;
    std::vector<ItemId> items = first_hauls[path.first_haul].items;
    std::ranges::copy(last_hauls[path.last_haul].items, std::back_inserter(items));
    std::vector<LocationId> robbed;
    for (const auto [site, haul] : path.stops) {
        robbed.push_back(locations[site]);
        std::ranges::copy(hauls[site][haul].items, std::back_inserter(items));
    }
    std::optional<LocationId> start = model.start();
    if (!has_end)
        start = model.start_items_last() ? robbed.back() : robbed.front();
    const LocationId end = model.end() ? *model.end() : *start;

    // Locations where nothing is taken come first, and the search finds them better places.
    std::vector<LocationId> tour;
    for (LocationId location = 0; relief > 0 && location < model.location_count(); ++location)
        if (std::ranges::find(robbed, location) == robbed.end())
            tour.push_back(location);
    tour.insert(tour.end(), robbed.begin(), robbed.end());
    std::erase_if(tour, [&](LocationId stop) { return stop == start || stop == end; });
    if (start || tour.empty())
        tour.insert(tour.begin(), start.value_or(end));
    tour.push_back(end);
    try {
        return evaluate(model, std::move(tour), std::move(items));
    } catch (const Error&) {
        return std::nullopt;
    }
}

} // namespace ttp::closing
