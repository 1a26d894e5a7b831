#include "solver/model/model.hpp"

#include "solver/model/error.hpp"
#include "solver/model/limits.hpp"

#include <numeric>

namespace ttp {
namespace {

void check_count(std::size_t count, std::size_t limit, const char* things) {
    if (count > limit)
        throw Error(ErrorKind::past_limit, "the instance has " + std::to_string(count) + " " +
                                               things + "; the limit is " + std::to_string(limit));
}

void check_items(const Instance& instance) {
    Weight weights = 0;
    Profit profits = 0;
    for (std::size_t index = 0; index < instance.items.size(); ++index) {
        const auto [location, profit, weight] = instance.items[index];
        const auto refuse = [index](ErrorKind kind, const std::string& cause) {
            throw Error(kind, "item " + std::to_string(index + 1) + " " + cause);
        };
        if (location < 0 || location >= instance.locations.size())
            refuse(ErrorKind::bad_input, "lies at an unknown location");
        if (weight < 0 || profit < 0)
            refuse(ErrorKind::bad_input,
                   weight < 0 ? "has a negative weight" : "has a negative profit");
        if (weight > limits::total - weights || profit > limits::total - profits)
            refuse(ErrorKind::past_limit,
                   "takes the total weight or profit past the limit of 4e18");
        weights += weight;
        profits += profit;
    }
}

void check_location(const Instance& instance, std::optional<LocationId> location,
                    const std::string& role, Setting setting) {
    if (location && (*location < 0 || *location >= instance.locations.size()))
        throw Error(ErrorKind::bad_input,
                    "the " + role + " must be a location from 1 to " +
                        std::to_string(instance.locations.size()),
                    setting);
}

const Instance& checked(const std::shared_ptr<const Instance>& instance) {
    if (!instance || instance->locations.empty())
        throw Error(ErrorKind::bad_input, "the instance has no locations");
    check_count(instance->locations.size(), limits::locations, "locations");
    check_count(instance->items.size(), limits::items, "items");
    for (std::size_t index = 0; index < instance->locations.size(); ++index) {
        const auto [x, y] = instance->locations[index].position;
        if (!(std::abs(x) <= limits::magnitude && std::abs(y) <= limits::magnitude))
            throw Error(ErrorKind::bad_input, "location " + std::to_string(index + 1) +
                                                  " needs coordinates from -1e15 to 1e15");
    }
    check_items(*instance);
    check_location(*instance, instance->start, "start", Setting::start);
    check_location(*instance, instance->end, "end", Setting::end);
    if (const Weight capacity = instance->capacity.value_or(0);
        capacity < 0 || capacity > limits::total)
        throw Error(ErrorKind::bad_input, "the capacity must be from 0 to 4e18", Setting::capacity);
    if (!(instance->rent >= 0 && instance->rent <= limits::magnitude))
        throw Error(ErrorKind::bad_input, "the rent must be from 0 to 1e15", Setting::rent);
    return *instance;
}

Weight given_capacity(const Instance& instance) {
    Weight total = 0;
    for (const Item& item : instance.items)
        total += item.weight;
    return instance.capacity.value_or(total);
}

Weight required_weight(const Instance& instance, const Goal& goal) {
    Weight needed = 0;
    if (goal.kind == ProblemKind::wtsp)
        for (const ItemId item : required_items(instance, goal))
            needed += instance.items[item].weight;
    return needed;
}

Slowdown slowdown_for(const Instance& instance, const Goal& goal, std::vector<std::string>& notes) {
    const Weight needed = required_weight(instance, goal);
    const Weight given = given_capacity(instance);
    const Weight wmax = std::max(given, needed);
    if (wmax > given)
        notes.push_back("The capacity was raised from " + std::to_string(given) + " to " +
                        std::to_string(wmax) + ", the weight of the items to collect.");
    Slowdown slowdown(instance.slowdown, wmax);
    const Weight usable = slowdown.last_finite_weight();
    if (usable < needed)
        throw Error(ErrorKind::no_solution,
                    "the items weigh " + std::to_string(needed) +
                        ", but the thief cannot move under more than " + std::to_string(usable) +
                        "; raise the minimum speed or the capacity",
                    Setting::slowdown);
    if (usable < wmax)
        notes.push_back("The capacity was lowered from " + std::to_string(wmax) + " to " +
                        std::to_string(usable) + ", the last load under which the thief can move.");
    return slowdown;
}

} // namespace

Model::Model(std::shared_ptr<const Instance> instance, const Goal& goal)
    : instance_(std::move(instance)), metric_(checked(instance_)),
      slowdown_(slowdown_for(*instance_, goal, notes_)), items_by_location_(item_count()),
      first_item_(location_count() + 1) {
    for (const Item& item : items())
        ++first_item_[item.location];
    std::partial_sum(first_item_.begin(), first_item_.end(), first_item_.begin());
    for (ItemId id = item_count() - 1; id >= 0; --id)
        items_by_location_[--first_item_[item(id).location]] = id;
}

Weight nominal_capacity(const Instance& instance, const Goal& goal) {
    return std::max(given_capacity(instance), required_weight(instance, goal));
}

std::vector<ItemId> required_items(const Instance& instance, const Goal& goal) {
    if (!goal.items) {
        std::vector<ItemId> all(instance.items.size());
        std::iota(all.begin(), all.end(), 0);
        return all;
    }
    std::vector<ItemId> items = *goal.items;
    std::ranges::sort(items);
    for (std::size_t index = 0; index < items.size(); ++index) {
        const bool known = items[index] >= 0 && items[index] < instance.items.size();
        if (!known || (index > 0 && items[index] == items[index - 1]))
            throw Error(ErrorKind::bad_input,
                        "item " + std::to_string(std::int64_t{items[index]} + 1) +
                            (known ? " is listed twice"
                                   : " does not exist; the instance has " +
                                         std::to_string(instance.items.size()) + " items"),
                        Setting::items);
    }
    return items;
}

} // namespace ttp
