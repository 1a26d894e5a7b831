#include "solver/search/drivers/restarts.hpp"

#include "solver/search/drivers/short_tour.hpp"
#include "solver/search/moves/construction.hpp"
#include "solver/search/packing/threshold_packing.hpp"

#include <cfloat>

namespace ttp::search {
namespace {

constexpr struct RestartTuning {
    double same_stops_chance = 0.2; ///< only their order is new
    double by_ratio_chance = 0.3;   ///< under a steep f, light items pay wherever they lie
    double one_centre_chance = 0.5; ///< else two, for tours that link clusters
    double by_the_way_chance = 0.7; ///< between two ends, along the ways to and from the centre
    double most_extra_stops = 1.5;  ///< times the present ones: stops are easier dropped than found
    double any_tour_chance = 0.3;   ///< not the best packed, which need not be the best improved
    /// With a free start, of beginning where most is gained by not carrying the items.
    double rich_start_chance = 0.7;
    int most_start_draws = 16;

    // The tours along one route.
    int free_starts = 8;
    int free_starts_when_choosing_stops = 3; ///< each has its surroundings to try, too
    int fifths_kept = 3;                     ///< of the stops, from one surrounding to the next
    std::size_t smallest_tour = 4;           ///< entries; smaller ones are left to the packing

    WorkCost state_work{0, 12}; ///< by locations
} restart_tuning;

Distance detour(const ProblemData& data, LocationId from, LocationId by, LocationId to) {
    return data.distance(from, by) + data.distance(by, to) - data.distance(from, to);
}

/// The stops of a new tour: the state's own or, if stops are chosen, about as many around one or
/// two random places. No sequence of small changes would lead from one far cluster to another.
std::vector<LocationId> fresh_stops(const State& state, const Objective& objective,
                                    Random& random) {
    const ProblemData& data = state.data();
    if (!data.chooses_stops || objective.keeps_items ||
        random.chance(restart_tuning.same_stops_chance))
        return {state.route.order.begin(), state.route.order.end() - 1};
    const Model& model = data.model;
    std::vector<LocationId> stops = data.locations;
    const LocationId centre = stops[random.below(stops.size())];
    const LocationId other = random.chance(restart_tuning.one_centre_chance)
                                 ? centre
                                 : data.model.start().value_or(stops[random.below(stops.size())]);
    const auto count =
        std::min(stops.size(),
                 static_cast<std::size_t>(
                     2 + state.legs() * (1 + restart_tuning.most_extra_stops * random.uniform())));
    const bool by_the_way =
        model.start() && model.end() && random.chance(restart_tuning.by_the_way_chance);
    const bool by_ratio = random.chance(restart_tuning.by_ratio_chance);
    std::ranges::stable_sort(stops, {}, [&](LocationId stop) {
        if (stop == model.start() || stop == model.end())
            return -HUGE_VAL;
        if (const auto items = data.rated_items_at(stop); by_ratio)
            return items.empty() ? 0 : -std::min(items.front().ratio, DBL_MAX);
        return by_the_way ? std::min(detour(data, *model.start(), stop, centre),
                                     detour(data, centre, stop, *model.end()))
                          : std::min(data.distance(centre, stop), data.distance(other, stop));
    });
    stops.resize(count);
    return stops;
}

/// The best of a few locations to have its items taken last: heavy ones, if they are worth it.
LocationId rich_start(const ProblemData& data, const Objective& objective, Random& random) {
    LocationId chosen = data.locations.front();
    double most = -1;
    for (int draws = 1 + random.below(restart_tuning.most_start_draws); draws > 0; --draws) {
        const LocationId location = data.locations[random.below(data.locations.size())];
        double gain = 0;
        for (const RatedItem& rated : data.rated_items_at(location))
            gain += objective.keeps_items
                        ? static_cast<double>(rated.weight)
                        : static_cast<double>(rated.profit) * std::log1p(rated.weight);
        if (gain > most)
            std::tie(most, chosen) = std::pair(gain, location);
    }
    return chosen;
}

} // namespace

Tours tours_along(const ProblemData& data, const Route& route, Random& random) {
    Tours tours;
    const auto cycle = std::span(route.order).first(route.legs());
    const int starts =
        data.model.start()
            ? 1
            : std::min(route.legs(), data.chooses_stops
                                         ? restart_tuning.free_starts_when_choosing_stops
                                         : restart_tuning.free_starts);
    const int offset = data.model.start() ? 0 : random.below(route.legs());
    for (int index = 0; index < starts; ++index) {
        const LocationId start = cycle[(offset + index * route.legs() / starts) % route.legs()];
        const LocationId end = data.model.end_from(start);
        const auto radius = [&](LocationId stop) { return detour(data, start, stop, end); };
        for (auto tour = tour_from(data.model, cycle, start);;) {
            tours.push_back(tour);
            tours.push_back(turned(tour));
            if (!data.chooses_stops || tour.size() <= restart_tuning.smallest_tour)
                break;
            std::vector<Distance> radii(tour.size());
            std::ranges::transform(tour, radii.begin(), radius);
            const auto border = radii.begin() + std::ssize(radii) * restart_tuning.fifths_kept / 5;
            std::ranges::nth_element(radii, border);
            if (*border <= 0)
                break;
            std::erase_if(tour, [&](LocationId stop) { return radius(stop) >= *border; });
        }
    }
    return tours;
}

State best_start(const ProblemData& data, std::span<const std::vector<LocationId>> tours,
                 const Objective& objective, std::span<const ItemId> items, Effort& effort) {
    const auto packed = [&](const std::vector<LocationId>& tour) {
        State state(data, tour, objective.keeps_items ? items : std::span<const ItemId>());
        effort.spend(restart_tuning.state_work(data.model.location_count()));
        if (!objective.keeps_items)
            pack_by_threshold(state, objective.profit_value, effort);
        state.skip_empty_stops();
        state.refresh();
        return state;
    };
    State best = packed(tours.front());
    for (const auto& tour : tours.subspan(1)) {
        if (effort.stopped() || (objective.keeps_items && tour.size() < tours.front().size()))
            continue;
        if (State state = packed(tour); objective.cost(state) < objective.cost(best))
            best = std::move(state);
    }
    return best;
}

void start_afresh(Task& task, const Objective& objective, const Run& run) {
    const ProblemData& data = task.state.data();
    std::vector<LocationId> stops = fresh_stops(task.state, objective, task.random);
    std::optional<LocationId> start;
    if (!data.model.start() && data.model.start_items_last() &&
        task.random.chance(restart_tuning.rich_start_chance)) {
        start = rich_start(data, objective, task.random);
        if (std::ranges::find(stops, *start) == stops.end())
            stops.push_back(*start);
    }
    Route route =
        descended_route(data, stops, task.random.uniform(), task.random, task.effort, run);
    shorten(data, route, task.random.below(1 + stops.size()), task.random, task.effort);
    auto tours = tours_along(data, route, task.random);
    if (start) {
        const auto tour = tour_from(data.model, std::span(route.order).first(route.legs()), *start);
        tours = {tour, turned(tour)};
    }
    if (!objective.keeps_items && task.random.chance(restart_tuning.any_tour_chance))
        tours = {tours[task.random.below(tours.size())]};
    task.state = best_start(data, tours, objective, task.state.items(), task.effort);
}

} // namespace ttp::search
