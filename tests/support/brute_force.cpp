#include "tests/support/brute_force.hpp"

#include <map>

namespace ttp::test {

Time fastest_tour(const Model& model, const std::vector<ItemId>& items) {
    std::vector<Weight> weight_at(model.location_count());
    std::vector<bool> needed(model.location_count(), model.visits_all());
    for (const ItemId id : items) {
        weight_at[model.item(id).location] += model.item(id).weight;
        needed[model.item(id).location] = true;
    }
    Time best = HUGE_VAL;
    for (LocationId start = 0; start < model.location_count(); ++start) {
        if (model.start().value_or(start) != start)
            continue;
        std::vector<LocationId> order;
        for (LocationId id = 0; id < model.location_count(); ++id)
            if (needed[id] && id != start && id != model.end())
                order.push_back(id);
        do {
            Weight load = model.start_items_last() ? 0 : weight_at[start];
            LocationId here = start;
            Time time = 0;
            for (const LocationId next : order) {
                time += model.distance(here, next) * model.f(load);
                load += weight_at[next];
                here = next;
            }
            best =
                std::min(best, time + model.distance(here, model.end_from(start)) * model.f(load));
        } while (std::next_permutation(order.begin(), order.end()));
    }
    return best;
}

std::vector<FrontPoint> true_front(const Model& model) {
    std::map<Profit, Time, std::greater<>> fastest;
    for (unsigned set = 0; set < 1U << model.item_count(); ++set) {
        std::vector<ItemId> items;
        Item sum;
        for (ItemId id = 0; id < model.item_count(); ++id)
            if ((set >> id & 1U) != 0) {
                items.push_back(id);
                sum.weight += model.item(id).weight;
                sum.profit += model.item(id).profit;
            }
        if (sum.weight <= model.capacity()) {
            Time& time = fastest.try_emplace(sum.profit, HUGE_VAL).first->second;
            time = std::min(time, fastest_tour(model, items));
        }
    }
    std::vector<FrontPoint> front;
    for (const auto& [profit, time] : fastest)
        if (front.empty() || time < front.front().time * (1 - 1e-14))
            front.insert(front.begin(), {time, profit});
    return front;
}

Time least_time(const std::vector<FrontPoint>& front, Profit profit) {
    return std::ranges::lower_bound(front, profit, {}, &FrontPoint::profit)->time;
}

double best_objective(const std::vector<FrontPoint>& front, double rent) {
    double best = -HUGE_VAL;
    for (const auto& [time, profit] : front)
        best = std::max(best, static_cast<double>(profit) - rent * time);
    return best;
}

Profit most_profit(const std::vector<FrontPoint>& front, Time time) {
    const auto too_slow =
        std::ranges::upper_bound(front, longest_within(time), {}, &FrontPoint::time);
    return too_slow == front.begin() ? -1 : std::prev(too_slow)->profit;
}

Time some_budget(const std::vector<FrontPoint>& front, Random& random) {
    return front[random.below(front.size())].time * (random.chance(0.4) ? 1 : 1 + random.uniform());
}

bool at_most(double a, double b) {
    return a <= b + 1e-9 * std::max(std::abs(a), std::abs(b));
}

bool about_equal(double a, double b) {
    return at_most(a, b) && at_most(b, a);
}

} // namespace ttp::test
