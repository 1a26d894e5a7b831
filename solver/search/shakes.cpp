#include "solver/search/shakes.hpp"

#include "solver/search/construction.hpp"
#include "solver/search/packing_changes.hpp"

namespace ttp::search {
namespace {

/// Sizes are drawn at random and are mostly small, since a small shake is quickly repaired.
constexpr struct ShakeTuning {
    double ratio_noise = 0.5; ///< so that not always the same items make room
    double price_share = 0.5; ///< at most, of the price at the start: the item may move to the end
    int most_draws = 12;      ///< the best of these locations is grabbed
    double lone_grab_chance = 0.5;
    int neighbours = 3;              ///< fewer than this are grabbed with it
    int neighbours_off_the_tour = 8; ///< a far cluster pays only as a whole
    int most_stops_shed = 8;
    double far_start_chance = 0.5; ///< else the start moves by fewer than `near_start` stops
    std::size_t near_start = 4;
    double outside_start_chance = 0.3; ///< a location off the tour may be the best start
    double reversal_chance = 0.3;      ///< when the start has moved
} shake_tuning;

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
                taken.emplace_back(ware.ratio * (1 + random.uniform() * shake_tuning.ratio_noise),
                                   ware.item);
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
    const double price =
        plan.room_price + plan.stop(0).price * random.uniform() * shake_tuning.price_share;
    for (int draws = 1 + random.below(shake_tuning.most_draws); draws > 0; --draws) {
        const LocationId location = ground.locations[random.below(ground.locations.size())];
        if (const Ware* ware = best_left_at(plan, location)) {
            const double gain = aim.profit_value * static_cast<double>(ware->profit) -
                                price * static_cast<double>(ware->weight);
            if (gain > best)
                std::tie(best, chosen) = std::pair(gain, location);
        }
    }
    int neighbours = random.chance(shake_tuning.lone_grab_chance)
                         ? 0
                         : random.below(ground.chooses_stops ? shake_tuning.neighbours_off_the_tour
                                                             : shake_tuning.neighbours);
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
    for (int stops = 1 + random.below(1 + random.below(shake_tuning.most_stops_shed));
         stops > 0 && position < plan.legs(); ++position) {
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
        const int step = random.below(random.chance(shake_tuning.far_start_chance)
                                          ? tour.size()
                                          : std::min(tour.size(), shake_tuning.near_start));
        LocationId start = tour[random.chance(0.5) ? step : tour.size() - 1 - step];
        const LocationId outsider = ground.locations[random.below(ground.locations.size())];
        if (!plan.route.visits(outsider) && random.chance(shake_tuning.outside_start_chance))
            tour.push_back(start = outsider);
        tour = closed_from(tour, start);
    }
    if (ground.model.start() || random.chance(shake_tuning.reversal_chance))
        std::ranges::reverse(tour);
    plan.reroute(std::move(tour));
    touch_around(plan, 0, touched);
    plan.skip_empty_stops();
    plan.refresh();
}

} // namespace ttp::search
