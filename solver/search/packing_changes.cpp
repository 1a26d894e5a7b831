#include "solver/search/packing_changes.hpp"

namespace ttp::search {
namespace {

constexpr struct InsertionTuning {
    int longest_full_scan = 12; ///< legs; no more than the neighbours' legs would come to
    int neighbours = 4;         ///< on the tour, beside which a longer one is tried
} insertion_tuning;

void list_at_stop(const Plan& plan, LocationId location, std::vector<Change>& changes) {
    const Ground& ground = plan.ground();
    const int position = plan.pickup_position(location);
    const bool may_skip = ground.chooses_stops && location != plan.route.start();
    for (const Ware& ware : ground.wares_at(location)) {
        const int sign = plan.has(ware.item) ? -1 : 1;
        if (sign > 0 || !may_skip || plan.count_at(location) > 1)
            changes.push_back({Change::Kind::flip_item, ware.item, position, 0, sign * ware.weight,
                               sign * ware.profit});
    }
    if (!may_skip)
        return;
    const Plan::Stop& before = plan.stop(position - 1);
    const Plan::Stop& here = plan.stop(position);
    const Distance direct =
        ground.distance(plan.route.order[position - 1], plan.route.order[position + 1]);
    changes.push_back({Change::Kind::drop_stop, location, position + 1, 0,
                       -plan.weight_at(location), -plan.profit_at(location),
                       (direct - before.leg) * before.pace - here.leg * here.pace});
}

void list_off_tour(const Plan& plan, LocationId location, double profit_value,
                   std::vector<Change>& changes) {
    const Ground& ground = plan.ground();
    const auto wares = ground.wares_at(location);
    if (wares.empty())
        return;
    const Insertion place = best_insertion(plan, location, wares.front().weight);
    const Plan::Stop& before = plan.stop(place.after);
    Change change{Change::Kind::add_stop, location, place.after + 1};
    for (const Ware& ware : wares) {
        if (change.wares > 0 &&
            ware.ratio * profit_value <= plan.stop(change.position).price + plan.room_price)
            break;
        ++change.wares;
        change.weight += ware.weight;
        change.profit += ware.profit;
    }
    const Distance onward = ground.distance(location, plan.route.order[change.position]);
    change.toll =
        place.detour * before.pace +
        onward * (ground.pace(before.load + static_cast<double>(change.weight)) - before.pace);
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

Insertion best_insertion(const Plan& plan, LocationId location, Weight weight) {
    const Ground& ground = plan.ground();
    Insertion best;
    double least = HUGE_VAL;
    const auto consider = [&](int leg) {
        const Plan::Stop& stop = plan.stop(leg);
        const Distance detour = ground.distance(plan.route.order[leg], location) +
                                ground.distance(location, plan.route.order[leg + 1]) - stop.leg;
        const double cost = detour * stop.pace + static_cast<double>(weight) * stop.price;
        if (cost < least) {
            least = cost;
            best = {leg, detour};
        }
    };
    if (plan.legs() <= insertion_tuning.longest_full_scan) {
        for (int leg = 0; leg < plan.legs(); ++leg)
            consider(leg);
        return best;
    }
    consider(0);
    consider(plan.legs() - 1);
    int seen = 0;
    for (const Candidate& near : ground.candidates.of(location)) {
        if (const int position = plan.route.position[near.location]; position > 0) {
            consider(position - 1);
            consider(position);
            if (++seen == insertion_tuning.neighbours)
                break;
        }
    }
    return best;
}

void list_changes(Plan& plan, double profit_value, std::vector<Change>& changes) {
    changes.clear();
    for (const LocationId location : plan.ground().locations) {
        if (plan.route.visits(location))
            list_at_stop(plan, location, changes);
        else
            list_off_tour(plan, location, profit_value, changes);
    }
    for (Change& change : changes)
        change.gain = profit_value * static_cast<double>(change.profit) - change.toll -
                      static_cast<double>(change.weight) * plan.stop(change.position).price;
    plan.room_price = clearing_price(changes, plan.room());
    for (Change& change : changes)
        change.gain -= static_cast<double>(change.weight) * plan.room_price;
}

void apply_changes(Plan& plan, std::span<const Change> changes) {
    const Ground& ground = plan.ground();
    for (const Change& change : changes) {
        if (change.kind == Change::Kind::flip_item) {
            plan.set(change.subject, !plan.has(change.subject));
        } else if (change.kind == Change::Kind::drop_stop) {
            for (const ItemId item : ground.model.items_at(change.subject))
                plan.set(item, false);
        } else {
            plan.insert(change.subject, change.position - 1);
            for (const Ware& ware : ground.wares_at(change.subject).first(change.wares))
                plan.set(ware.item, true);
        }
    }
    plan.skip_empty_stops();
    plan.refresh(changes.empty() || ground.chooses_stops ? 0 : changes.back().position);
}

} // namespace ttp::search
