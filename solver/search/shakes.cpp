#include "solver/search/shakes.hpp"

#include "solver/search/construction.hpp"
#include "solver/search/packing_changes.hpp"

namespace ttp::search {
namespace {

void touch_around(const Plan& plan, int position, std::vector<LocationId>& touched) {
    for (int near = std::max(0, position - 1); near <= std::min(plan.legs(), position + 1); ++near)
        touched.push_back(plan.route.order[near]);
}

/// Drops items, mostly of a poor ratio, until the bag closes.
void make_room(Plan& plan, Random& random, std::vector<LocationId>& touched) {
    if (plan.room() >= 0)
        return;
    std::vector<std::pair<double, ItemId>> taken;
    for (const LocationId location : std::span(plan.route.order).first(plan.legs()))
        for (const Ware& ware : plan.ground().wares_at(location))
            if (plan.has(ware.item))
                taken.emplace_back(ware.ratio * (1 + random.uniform() / 2), ware.item);
    std::ranges::make_heap(taken, std::greater());
    for (; plan.room() < 0; taken.pop_back()) {
        std::ranges::pop_heap(taken, std::greater());
        plan.set(taken.back().second, false);
        touch_around(plan,
                     plan.route.position[plan.ground().model.item(taken.back().second).location],
                     touched);
    }
}

const Ware* best_left_at(const Plan& plan, LocationId location) {
    const auto wares = plan.ground().wares_at(location);
    const auto left =
        std::ranges::find_if(wares, [&](const Ware& ware) { return !plan.has(ware.item); });
    return left == wares.end() ? nullptr : &*left;
}

void grab_at(Plan& plan, LocationId location, std::vector<LocationId>& touched) {
    const Ware* ware = best_left_at(plan, location);
    if (!ware)
        return;
    plan.set(ware->item, true);
    if (!plan.route.visits(location)) {
        plan.insert(location, best_insertion(plan, location, ware->weight).after);
        plan.refresh();
    }
    touch_around(plan, plan.route.position[location], touched);
}

} // namespace

void grab_items(Plan& plan, const Aim& aim, Random& random, std::vector<LocationId>& touched) {
    const Ground& ground = plan.ground();
    LocationId chosen = ground.locations.front();
    double best = -HUGE_VAL;
    const double price = plan.room_price + plan.stop(0).price * random.uniform() / 2;
    for (int draws = 1 + random.below(12); draws > 0; --draws) {
        const LocationId location = ground.locations[random.below(ground.locations.size())];
        if (const Ware* ware = best_left_at(plan, location)) {
            const double gain = aim.profit_value * static_cast<double>(ware->profit) -
                                price * static_cast<double>(ware->weight);
            if (gain > best)
                std::tie(best, chosen) = std::pair(gain, location);
        }
    }
    int neighbours = random.chance(0.5) ? 0 : random.below(ground.chooses_stops ? 8 : 3);
    grab_at(plan, chosen, touched);
    for (const Candidate& near : ground.candidates.of(chosen))
        if (neighbours-- > 0 && !(ground.chooses_stops && plan.route.visits(near.location)))
            grab_at(plan, near.location, touched);
    make_room(plan, random, touched);
    plan.skip_empty_stops();
    plan.refresh();
}

void shed_items(Plan& plan, Random& random, std::vector<LocationId>& touched) {
    int position = random.below(plan.legs());
    for (int stops = 1 + random.below(1 + random.below(8)); stops > 0 && position < plan.legs();
         ++position) {
        const LocationId location = plan.route.order[position];
        if (plan.count_at(location) == 0)
            continue;
        for (const ItemId item : plan.ground().model.items_at(location))
            plan.set(item, false);
        touch_around(plan, position, touched);
        --stops;
    }
    plan.skip_empty_stops();
    plan.refresh();
}

void turn_tour(Plan& plan, Random& random, std::vector<LocationId>& touched) {
    const Ground& ground = plan.ground();
    touch_around(plan, 0, touched);
    touch_around(plan, plan.legs(), touched);
    std::vector<LocationId> tour = plan.route.order;
    if (!ground.model.start()) {
        tour.pop_back();
        const int step =
            random.below(random.chance(0.5) ? tour.size() : std::min<std::size_t>(tour.size(), 4));
        LocationId start = tour[random.chance(0.5) ? step : tour.size() - 1 - step];
        const LocationId outsider = ground.locations[random.below(ground.locations.size())];
        if (!plan.route.visits(outsider) && random.chance(0.3))
            tour.push_back(start = outsider);
        tour = closed_from(tour, start);
    }
    if (ground.model.start() || random.chance(0.3))
        std::ranges::reverse(tour);
    plan.reroute(std::move(tour));
    touch_around(plan, 0, touched);
    plan.skip_empty_stops();
    plan.refresh();
}

} // namespace ttp::search
