#include "solver/search/state/state.hpp"

namespace ttp::search {

std::vector<ItemId> marked_items(const std::vector<bool>& taken) {
    std::vector<ItemId> items;
    ItemId item = 0;
    for (const bool has : taken) {
        if (has)
            items.push_back(item);
        ++item;
    }
    return items;
}

State::State(const ProblemData& data, std::vector<LocationId> tour, std::span<const ItemId> items)
    : route(std::move(tour), data.model.location_count()), data_(&data),
      taken_(data.model.item_count()), hauls_(data.model.location_count()) {
    for (const ItemId item : items)
        set(item, true);
    refresh();
}

Time State::time_under(int from, int to, double offset, double sign) const {
    const SlowdownTable& slowdown = data_->slowdown;
    Time time = stops_[to].time_before - stops_[from].time_before;
    if (sign > 0 && offset == 0)
        return time;
    if (to - from <= longest_exact_stretch) {
        time = 0;
        for (int leg = from; leg < to; ++leg)
            time += stops_[leg].leg * slowdown(offset + sign * stops_[leg].load);
        return time;
    }
    const int chunk = (to - from + chunks - 1) / chunks;
    for (int leg = from; leg < to; leg += chunk) {
        const Stop& first = stops_[leg];
        const Stop& end = stops_[std::min(to, leg + chunk)];
        const Distance length = end.distance_before - first.distance_before;
        if (length > 0) {
            const double load = (end.load_distance_before - first.load_distance_before) / length;
            time += length * (slowdown(offset + sign * load) - slowdown(load));
        }
    }
    return time;
}

void State::set(ItemId item, bool take) {
    if (taken_[item] == take)
        return;
    taken_[item] = take;
    const auto [location, profit, weight] = data_->model.item(item);
    const int sign = take ? 1 : -1;
    hauls_[location].weight += sign * weight;
    hauls_[location].profit += sign * profit;
    hauls_[location].count += sign;
    weight_ += sign * weight;
    profit_ += sign * profit;
}

void State::insert(LocationId location, int after) {
    route.order.insert(route.order.begin() + after + 1, location);
    route.reindex(after + 1, legs() - 1);
}

void State::skip_empty_stops() {
    if (data_->model.visits_all())
        return;
    const LocationId end = route.end();
    int kept = 1;
    for (int position = 1; position < legs(); ++position) {
        const LocationId location = route.order[position];
        const bool stays = count_at(location) > 0 || location == end;
        route.position[location] = stays ? kept : Route::absent;
        if (stays)
            route.order[kept++] = location;
    }
    route.order[kept] = route.start();
    route.order.resize(kept + 1);
}

void State::refresh(int from) {
    const SlowdownTable& slowdown = data_->slowdown;
    const auto& order = route.order;
    const int count = legs();
    const int real_legs = route.real_legs();
    stops_.resize(count + 1);
    from = std::clamp(from - 1, 0, count - 1);
    Stop stop = stops_[from];
    if (from == 0) {
        stop = {.load =
                    data_->model.start_items_last() ? 0 : static_cast<double>(weight_at(order[0]))};
        stop.slowdown = slowdown(stop.load);
    }
    for (int position = from; position < count; ++position) {
        const LocationId next = order[position + 1];
        stop.leg = position < real_legs ? data_->distance(order[position], next) : 0;
        stops_[position] = stop;
        stop.distance_before += stop.leg;
        stop.load_distance_before += stop.leg * stop.load;
        stop.time_before += stop.leg * stop.slowdown;
        stop.load += static_cast<double>(weight_at(next));
        stop.slowdown = slowdown(stop.load);
    }
    stop.leg = 0;
    stop.price = 0;
    stop.load = static_cast<double>(weight_);
    stops_[count] = stop;
    double price = 0;
    for (int position = count - 1; position >= 0; --position) {
        price += stops_[position].leg * slowdown.slope(stops_[position].load);
        stops_[position].price = price;
    }
}

} // namespace ttp::search
