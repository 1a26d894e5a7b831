#include "solver/search/starts.hpp"

#include "solver/search/construction.hpp"
#include "solver/search/short_tour.hpp"
#include "solver/search/threshold_packing.hpp"

namespace ttp::search {
namespace {

/// The stops of a new tour: the plan's own or, if stops are chosen, about as many around one or
/// two random places. No sequence of small changes would lead from one far cluster to another.
std::vector<LocationId> fresh_stops(const Plan& plan, const Aim& aim, Random& random) {
    const Ground& ground = plan.ground();
    if (!ground.chooses_stops || aim.keeps_items || random.chance(0.2))
        return {plan.route.order.begin(), plan.route.order.end() - 1};
    std::vector<LocationId> stops = ground.locations;
    const LocationId centre = stops[random.below(stops.size())];
    const LocationId other = random.chance(0.5)
                                 ? centre
                                 : ground.model.start().value_or(stops[random.below(stops.size())]);
    const auto count = std::min(
        stops.size(), static_cast<std::size_t>(2 + plan.legs() * (1 + 1.5 * random.uniform())));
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
        ground.model.start() ? 1 : std::min(route.legs(), ground.chooses_stops ? 3 : 8);
    const int offset = ground.model.start() ? 0 : random.below(route.legs());
    for (int index = 0; index < starts; ++index) {
        const LocationId start = cycle[(offset + index * route.legs() / starts) % route.legs()];
        for (auto tour = closed_from(cycle, start);;) {
            tours.push_back(tour);
            tours.emplace_back(tour.rbegin(), tour.rend());
            if (!ground.chooses_stops || tour.size() <= 4)
                break;
            std::vector<Distance> radii(tour.size());
            std::ranges::transform(tour, radii.begin(),
                                   [&](LocationId stop) { return ground.distance(start, stop); });
            const auto border = radii.begin() + std::ssize(radii) * 3 / 5;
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
        effort.spend(12.0 * ground.model.location_count());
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
    shorten(ground, route, task.random.below(1 + stops.size() * 1.0), task.random, task.effort);
    auto tours = tours_along(ground, route, task.random);
    if (!aim.keeps_items && task.random.chance(0.3))
        tours = {tours[task.random.below(tours.size())]};
    task.plan = best_start(ground, tours, aim, task.plan.items(), task.effort);
}

} // namespace ttp::search
