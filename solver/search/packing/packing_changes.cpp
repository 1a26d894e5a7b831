#include "solver/search/packing/packing_changes.hpp"

namespace ttp::search {
namespace {

constexpr struct InsertionTuning {
    int longest_full_scan = 12; ///< legs; no more than the neighbours' legs would come to
    int neighbours = 4;         ///< on the tour, beside which a longer one is tried
} insertion_tuning;

void list_at_stop(const State& state, LocationId location, std::vector<Change>& changes) {
    const ProblemData& data = state.data();
    const int position = state.pickup_position(location);
    const bool may_skip =
        data.chooses_stops && location != state.route.start() && location != state.route.end();
    for (const RatedItem& rated : data.rated_items_at(location)) {
        const int sign = state.has(rated.item) ? -1 : 1;
        if (sign > 0 || !may_skip || state.count_at(location) > 1)
            changes.push_back({Change::Kind::flip_item, rated.item, position, 0,
                               sign * rated.weight, sign * rated.profit});
    }
    if (!may_skip)
        return;
    const State::Stop& before = state.stop(position - 1);
    const State::Stop& here = state.stop(position);
    const Distance direct =
        data.distance(state.route.order[position - 1], state.route.order[position + 1]);
    changes.push_back({Change::Kind::drop_stop, location, position + 1, 0,
                       -state.weight_at(location), -state.profit_at(location),
                       (direct - before.leg) * before.slowdown - here.leg * here.slowdown});
}

void list_off_tour(const State& state, LocationId location, double profit_value,
                   std::vector<Change>& changes) {
    const ProblemData& data = state.data();
    const auto items = data.rated_items_at(location);
    if (items.empty())
        return;
    const Insertion place = best_insertion(state, location, items.front().weight);
    const State::Stop& before = state.stop(place.after);
    Change change{Change::Kind::add_stop, location, place.after + 1};
    for (const RatedItem& rated : items) {
        if (change.item_count > 0 &&
            rated.ratio * profit_value <= state.stop(change.position).price + state.room_price)
            break;
        ++change.item_count;
        change.weight += rated.weight;
        change.profit += rated.profit;
    }
    const Distance onward = data.distance(location, state.route.order[change.position]);
    change.toll = place.detour * before.slowdown +
                  onward * (data.slowdown(before.load + static_cast<double>(change.weight)) -
                            before.slowdown);
    changes.push_back(change);
}

/// The least price of capacity at which the changes that still gain would fit the bag.
double clearing_price(std::span<const Change> changes, Weight room) {
    double excess = -static_cast<double>(room);
    for (const Change& change : changes)
        excess += change.gain > 0 ? static_cast<double>(change.weight) : 0;
    if (excess <= 0)
        return 0;
    std::vector<std::pair<double, double>> relief; // from which price on, and how much weight
    for (const Change& change : changes)
        if (const auto weight = static_cast<double>(change.weight); weight * change.gain > 0)
            relief.emplace_back(change.gain / weight, std::abs(weight));
    double price = 0;
    for (auto first = relief.begin(), last = relief.end(); first != last;) {
        const auto middle = first + (last - first) / 2;
        std::nth_element(first, middle, last);
        double below = 0;
        for (auto entry = first; entry <= middle; ++entry)
            below += entry->second;
        if (below >= excess) {
            price = middle->first;
            last = middle;
        } else {
            excess -= below;
            first = middle + 1;
        }
    }
    return price;
}

} // namespace

Insertion best_insertion(const State& state, LocationId location, Weight weight) {
    const ProblemData& data = state.data();
    Insertion best;
    double least = HUGE_VAL;
    const auto consider = [&](int leg) {
        const State::Stop& stop = state.stop(leg);
        const Distance detour = data.distance(state.route.order[leg], location) +
                                data.distance(location, state.route.order[leg + 1]) - stop.leg;
        const double cost = detour * stop.slowdown + static_cast<double>(weight) * stop.price;
        if (cost < least) {
            least = cost;
            best = {leg, detour};
        }
    };
    const int legs = state.route.real_legs();
    if (legs <= insertion_tuning.longest_full_scan) {
        for (int leg = 0; leg < legs; ++leg)
            consider(leg);
        return best;
    }
    consider(0);
    consider(legs - 1);
    int seen = 0;
    for (const Neighbour& near : data.neighbourhood.of(location)) {
        if (const int position = state.route.position[near.location]; position > 0) {
            consider(position - 1);
            consider(std::min(position, legs - 1));
            if (++seen == insertion_tuning.neighbours)
                break;
        }
    }
    return best;
}

void list_changes(State& state, double profit_value, std::vector<Change>& changes) {
    changes.clear();
    for (const LocationId location : state.data().locations) {
        if (state.route.visits(location))
            list_at_stop(state, location, changes);
        else
            list_off_tour(state, location, profit_value, changes);
    }
    for (Change& change : changes)
        change.gain = profit_value * static_cast<double>(change.profit) - change.toll -
                      static_cast<double>(change.weight) * state.stop(change.position).price;
    state.room_price = clearing_price(changes, state.room());
    for (Change& change : changes)
        change.gain -= static_cast<double>(change.weight) * state.room_price;
}

void apply_changes(State& state, std::span<const Change> changes) {
    const ProblemData& data = state.data();
    for (const Change& change : changes) {
        if (change.kind == Change::Kind::flip_item) {
            state.set(change.subject, !state.has(change.subject));
        } else if (change.kind == Change::Kind::drop_stop) {
            for (const ItemId item : data.model.items_at(change.subject))
                state.set(item, false);
        } else {
            state.insert(change.subject, change.position - 1);
            for (const RatedItem& rated :
                 data.rated_items_at(change.subject).first(change.item_count))
                state.set(rated.item, true);
        }
    }
    state.skip_empty_stops();
    state.refresh(changes.empty() || data.chooses_stops ? 0 : changes.back().position);
}

} // namespace ttp::search
