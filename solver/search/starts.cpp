#include "solver/search/starts.hpp"

#include "solver/search/construction.hpp"
#include "solver/search/short_tour.hpp"
#include "solver/search/threshold_packing.hpp"

namespace ttp::search {
namespace {

constexpr struct RestartTuning {
    double same_stops_chance = 0.2; ///< only their order is new
    double one_centre_chance = 0.5; ///< else two, for tours that link clusters
    double most_extra_stops = 1.5;  ///< times the present ones: stops are easier dropped than found
    double any_tour_chance = 0.3;   ///< not the best packed, which need not be the best improved

    // The tours along one route.
    int free_starts = 8;
    int free_starts_when_choosing_stops = 3; ///< each has its surroundings to try, too
    int fifths_kept = 3;                     ///< of the stops, from one surrounding to the next
    std::size_t smallest_tour = 4;           ///< entries; smaller ones are left to the packing

    WorkCost plan_work{0, 12}; ///< by locations
} restart_tuning;

/// The stops of a new tour: the plan's own or, if stops are chosen, about as many around one or
/// two random places. No sequence of small changes would lead from one far cluster to another.
std::vector<LocationId> fresh_stops(const Plan& plan, const Aim& aim, Random& random) {
    const Ground& ground = plan.ground();
    if (!ground.chooses_stops || aim.keeps_items || random.chance(restart_tuning.same_stops_chance))
        return {plan.route.order.begin(), plan.route.order.end() - 1};
    std::vector<LocationId> stops = ground.locations;
    const LocationId centre = stops[random.below(stops.size())];
    const LocationId other = random.chance(restart_tuning.one_centre_chance)
                                 ? centre
                                 : ground.model.start().value_or(stops[random.below(stops.size())]);
    const auto count =
        std::min(stops.size(),
                 static_cast<std::size_t>(
                     2 + plan.legs() * (1 + restart_tuning.most_extra_stops * random.uniform())));
    std::ranges::stable_sort(stops, {}, [&](LocationId stop) {
        return stop == ground.model.start()
                   ? -1
                   : std::min(ground.distance(centre, stop), ground.distance(other, stop));
    });
    stops.resize(count);
    return stops;
}

} // namespace

Tours tours_along(const Ground& ground, const Route& route, Random& random) {
    Tours tours;
    const auto cycle = std::span(route.order).first(route.legs());
    const int starts =
        ground.model.start()
            ? 1
            : std::min(route.legs(), ground.chooses_stops
                                         ? restart_tuning.free_starts_when_choosing_stops
                                         : restart_tuning.free_starts);
    const int offset = ground.model.start() ? 0 : random.below(route.legs());
    for (int index = 0; index < starts; ++index) {
        const LocationId start = cycle[(offset + index * route.legs() / starts) % route.legs()];
        for (auto tour = closed_from(cycle, start);;) {
            tours.push_back(tour);
            tours.emplace_back(tour.rbegin(), tour.rend());
            if (!ground.chooses_stops || tour.size() <= restart_tuning.smallest_tour)
                break;
            std::vector<Distance> radii(tour.size());
            std::ranges::transform(tour, radii.begin(),
                                   [&](LocationId stop) { return ground.distance(start, stop); });
            const auto border = radii.begin() + std::ssize(radii) * restart_tuning.fifths_kept / 5;
            std::ranges::nth_element(radii, border);
            if (*border == 0)
                break;
            std::erase_if(tour,
                          [&](LocationId stop) { return ground.distance(start, stop) >= *border; });
        }
    }
    return tours;
}

Plan best_start(const Ground& ground, std::span<const std::vector<LocationId>> tours,
                const Aim& aim, std::span<const ItemId> items, Effort& effort) {
    const auto packed = [&](const std::vector<LocationId>& tour) {
        Plan plan(ground, tour, aim.keeps_items ? items : std::span<const ItemId>());
        effort.spend(restart_tuning.plan_work(ground.model.location_count()));
        if (!aim.keeps_items)
            pack_by_threshold(plan, aim.profit_value, effort);
        plan.skip_empty_stops();
        plan.refresh();
        return plan;
    };
    Plan best = packed(tours.front());
    for (const auto& tour : tours.subspan(1)) {
        if (effort.stopped() || (aim.keeps_items && tour.size() < tours.front().size()))
            continue;
        if (Plan plan = packed(tour); aim.cost(plan) < aim.cost(best))
            best = std::move(plan);
    }
    return best;
}

void start_afresh(Task& task, const Aim& aim, const Run& run) {
    const Ground& ground = task.plan.ground();
    const std::vector<LocationId> stops = fresh_stops(task.plan, aim, task.random);
    Route route =
        descended_route(ground, stops, task.random.uniform(), task.random, task.effort, run);
    shorten(ground, route, task.random.below(1 + stops.size()), task.random, task.effort);
    auto tours = tours_along(ground, route, task.random);
    if (!aim.keeps_items && task.random.chance(restart_tuning.any_tour_chance))
        tours = {tours[task.random.below(tours.size())]};
    task.plan = best_start(ground, tours, aim, task.plan.items(), task.effort);
}

} // namespace ttp::search
