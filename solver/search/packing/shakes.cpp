#include "solver/search/packing/shakes.hpp"

#include "solver/search/moves/construction.hpp"
#include "solver/search/packing/packing_changes.hpp"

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
    double smallest_region = 4; ///< locations
    double largest_region = 40;
    double clearing_chance = 0.5;   ///< else a region is only added
    double filling_chance = 0.7;    ///< after a clearing
    double same_place_chance = 0.5; ///< that the region added is where the stops were dropped
    double far_start_chance = 0.5;  ///< else the start moves by fewer than `near_start` stops
    std::size_t near_start = 4;
    double outside_start_chance = 0.3; ///< a location off the tour may be the best start
    double reversal_chance = 0.3;      ///< when the start has moved
    double prefix_chance =
        0.5; ///< before a separate end, the start moves by reversing the beginning
} shake_tuning;

void touch_around(const State& state, int position, std::vector<LocationId>& touched) {
    for (int near = std::max(0, position - 1); near <= std::min(state.legs(), position + 1); ++near)
        touched.push_back(state.route.order[near]);
}

/// Drops items, mostly of a poor ratio, until the bag closes.
void make_room(State& state, Random& random, std::vector<LocationId>& touched) {
    if (state.room() >= 0)
        return;
    std::vector<std::pair<double, ItemId>> taken;
    for (const LocationId location : std::span(state.route.order).first(state.legs()))
        for (const RatedItem& rated : state.data().rated_items_at(location))
            if (state.has(rated.item))
                taken.emplace_back(rated.ratio * (1 + random.uniform() * shake_tuning.ratio_noise),
                                   rated.item);
    std::ranges::make_heap(taken, std::greater());
    for (; state.room() < 0; taken.pop_back()) {
        std::ranges::pop_heap(taken, std::greater());
        state.set(taken.back().second, false);
        touch_around(state,
                     state.route.position[state.data().model.item(taken.back().second).location],
                     touched);
    }
}

const RatedItem* best_left_at(const State& state, LocationId location) {
    const auto items = state.data().rated_items_at(location);
    const auto left =
        std::ranges::find_if(items, [&](const RatedItem& rated) { return !state.has(rated.item); });
    return left == items.end() ? nullptr : &*left;
}

void grab_at(State& state, LocationId location, std::vector<LocationId>& touched) {
    const RatedItem* rated = best_left_at(state, location);
    if (!rated)
        return;
    state.set(rated->item, true);
    if (!state.route.visits(location)) {
        state.insert(location, best_insertion(state, location, rated->weight).after);
        state.refresh();
    }
    touch_around(state, state.route.position[location], touched);
}

std::size_t region_size(Random& random) {
    return static_cast<std::size_t>(
        shake_tuning.smallest_region *
        std::pow(shake_tuning.largest_region / shake_tuning.smallest_region, random.uniform()));
}

/// Empties `count` stops in a row, or those that are left.
void clear_stops(State& state, int position, std::size_t count, std::vector<LocationId>& touched) {
    for (; count > 0 && position < state.legs(); ++position) {
        const LocationId location = state.route.order[position];
        if (state.count_at(location) == 0)
            continue;
        for (const ItemId item : state.data().model.items_at(location))
            state.set(item, false);
        touch_around(state, position, touched);
        --count;
    }
    state.skip_empty_stops();
    state.refresh();
}

/// Adds the unvisited among the locations nearest to a centre, with the items that pay there.
void fill_region(State& state, const Objective& objective, LocationId centre, std::size_t count,
                 std::vector<LocationId>& touched) {
    const ProblemData& data = state.data();
    std::vector<std::pair<Distance, LocationId>> near;
    near.reserve(data.locations.size());
    for (const LocationId location : data.locations)
        near.emplace_back(data.distance(centre, location), location);
    count = std::min(count, near.size());
    std::ranges::partial_sort(near, near.begin() + static_cast<std::ptrdiff_t>(count));
    for (const auto& [distance, location] : std::span(near).first(count)) {
        if (state.route.visits(location) || data.rated_items_at(location).empty())
            continue;
        grab_at(state, location, touched);
        const double price = state.stop(state.route.position[location]).price + state.room_price;
        for (const RatedItem& rated : data.rated_items_at(location).subspan(1))
            if (rated.ratio * objective.profit_value > price)
                state.set(rated.item, true);
    }
}

} // namespace

void rebuild_region(State& state, const Objective& objective, Random& random,
                    std::vector<LocationId>& touched) {
    const ProblemData& data = state.data();
    LocationId centre = data.locations[random.below(data.locations.size())];
    const bool clears = random.chance(shake_tuning.clearing_chance);
    if (clears) {
        const int position = random.below(state.legs());
        if (random.chance(shake_tuning.same_place_chance))
            centre = state.route.order[position];
        clear_stops(state, position, region_size(random), touched);
    }
    if (!clears || random.chance(shake_tuning.filling_chance))
        fill_region(state, objective, centre, region_size(random), touched);
    make_room(state, random, touched);
    state.skip_empty_stops();
    state.refresh();
}

void grab_items(State& state, const Objective& objective, Random& random,
                std::vector<LocationId>& touched) {
    const ProblemData& data = state.data();
    LocationId chosen = data.locations.front();
    double best = -HUGE_VAL;
    const double price =
        state.room_price + state.stop(0).price * random.uniform() * shake_tuning.price_share;
    for (int draws = 1 + random.below(shake_tuning.most_draws); draws > 0; --draws) {
        const LocationId location = data.locations[random.below(data.locations.size())];
        if (const RatedItem* rated = best_left_at(state, location)) {
            const double gain = objective.profit_value * static_cast<double>(rated->profit) -
                                price * static_cast<double>(rated->weight);
            if (gain > best)
                std::tie(best, chosen) = std::pair(gain, location);
        }
    }
    int neighbours = random.chance(shake_tuning.lone_grab_chance)
                         ? 0
                         : random.below(data.chooses_stops ? shake_tuning.neighbours_off_the_tour
                                                           : shake_tuning.neighbours);
    grab_at(state, chosen, touched);
    for (const Neighbour& near : data.neighbourhood.of(chosen))
        if (neighbours-- > 0 && !(data.chooses_stops && state.route.visits(near.location)))
            grab_at(state, near.location, touched);
    make_room(state, random, touched);
    state.skip_empty_stops();
    state.refresh();
}

void shed_items(State& state, Random& random, std::vector<LocationId>& touched) {
    const int position = random.below(state.legs());
    clear_stops(state, position, 1 + random.below(1 + random.below(shake_tuning.most_stops_shed)),
                touched);
}

void turn_tour(State& state, Random& random, std::vector<LocationId>& touched) {
    const ProblemData& data = state.data();
    touch_around(state, 0, touched);
    touch_around(state, state.legs(), touched);
    std::vector<LocationId> tour = state.route.tour();
    if (!data.model.start() && state.route.is_open && random.chance(shake_tuning.prefix_chance)) {
        std::reverse(tour.begin(), tour.begin() + 1 + random.below(tour.size() - 1));
        touched.push_back(tour.front());
    } else if (!data.model.start()) {
        tour.resize(state.legs());
        const int step = random.below(random.chance(shake_tuning.far_start_chance)
                                          ? tour.size()
                                          : std::min(tour.size(), shake_tuning.near_start));
        LocationId start = tour[random.chance(0.5) ? step : tour.size() - 1 - step];
        const LocationId outsider = data.locations[random.below(data.locations.size())];
        if (!state.route.visits(outsider) && random.chance(shake_tuning.outside_start_chance))
            tour.push_back(start = outsider);
        tour = tour_from(data.model, tour, start);
    }
    if (data.model.start() || random.chance(shake_tuning.reversal_chance))
        tour = turned(std::move(tour));
    state.route.follow(std::move(tour));
    touch_around(state, 0, touched);
    state.skip_empty_stops();
    state.refresh();
}

} // namespace ttp::search
