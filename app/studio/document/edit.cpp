#include "app/studio/document/edit.hpp"

#include "app/studio/document/metric_edits.hpp"

#include <algorithm>
#include <numeric>

namespace ttp::studio {
namespace {

using Ids = std::vector<std::int32_t>;

/// The new number of each of `count` things once those at the ascending `gone` are removed.
Ids numbers_without(std::size_t count, const Ids& gone) {
    Ids numbers(count);
    for (const std::int32_t id : gone)
        numbers[id] = -1;
    std::int32_t next = 0;
    for (std::int32_t& number : numbers)
        if (number == 0)
            number = next++;
    return numbers;
}

/// Some entries of a list, which can be taken out and put back in their places.
template <class Value>
struct Entries {
    Ids ids; ///< ascending places in the full list
    std::vector<Value> values;

    /// Both return the new number of each old entry.
    Ids take_from(std::vector<Value>& list) {
        Ids numbers = numbers_without(list.size(), ids);
        for (std::size_t index = 0; index < list.size(); ++index) {
            if (numbers[index] < 0)
                values.push_back(std::move(list[index]));
            else if (numbers[index] != index)
                list[numbers[index]] = std::move(list[index]);
        }
        list.resize(list.size() - ids.size());
        return numbers;
    }
    Ids put_into(std::vector<Value>& list) {
        Ids numbers(list.size());
        auto old = static_cast<std::int32_t>(list.size());
        list.resize(list.size() + ids.size());
        for (auto place = static_cast<std::int32_t>(list.size()) - 1; place >= 0; --place) {
            if (!values.empty() && ids[values.size() - 1] == place) {
                list[place] = std::move(values.back());
                values.pop_back();
            } else if (numbers[--old] = place; old != place) {
                list[place] = std::move(list[old]);
            }
        }
        return numbers;
    }
    bool are_last_of(const std::vector<Value>& list) const {
        return ids.empty() || ids.front() + ids.size() == list.size();
    }
};

/// Locations and items that come and go together, with the settings that refer to them by number.
struct Splice {
    Entries<Location> locations;
    Entries<Item> items;
    bool present = false;
    MetricSpec metric;
    std::optional<LocationId> start;
    std::optional<LocationId> end;
    Goal goal;
    std::vector<KeptRun> runs;
    std::optional<Solution> attempt;

    std::optional<Renumbering> operator()(Draft& draft) {
        Instance& instance = draft.writable_instance();
        const auto follow_locations = [&instance](const Ids& numbers) {
            for (Item& item : instance.items)
                item.location = numbers[item.location];
        };
        Renumbering numbers;
        if (present) {
            numbers.items = items.take_from(instance.items);
            numbers.locations = locations.take_from(instance.locations);
            follow_locations(numbers.locations);
        } else {
            numbers.locations = locations.put_into(instance.locations);
            follow_locations(numbers.locations);
            numbers.items = items.put_into(instance.items);
        }
        std::swap(instance.metric, metric);
        std::swap(instance.start, start);
        std::swap(instance.end, end);
        std::swap(draft.contents.goal, goal);
        std::swap(draft.contents.runs, runs);
        std::swap(draft.contents.attempt, attempt);
        present = !present;
        if (present && locations.are_last_of(instance.locations) &&
            items.are_last_of(instance.items))
            return std::nullopt;
        return numbers;
    }
};

Edit edit_of(Splice splice, const Contents& contents) {
    Changes changes = Change::members;
    changes.setFlag(Change::metric, splice.metric != contents.instance->metric);
    changes.setFlag(Change::rules, splice.start != contents.instance->start ||
                                       splice.end != contents.instance->end);
    changes.setFlag(Change::goal, splice.goal != contents.goal);
    changes.setFlag(Change::runs, splice.present && !splice.runs.empty());
    return {.changes = changes, .revises = true, .toggle = std::move(splice)};
}

Ids ids_from(std::size_t first, std::size_t count) {
    Ids ids(count);
    std::iota(ids.begin(), ids.end(), static_cast<std::int32_t>(first));
    return ids;
}

Ids ids_gone(const Ids& numbers) {
    Ids ids;
    for (std::int32_t id = 0; id < numbers.size(); ++id)
        if (numbers[id] < 0)
            ids.push_back(id);
    return ids;
}

Goal renumbered_goal(Goal goal, const Renumbering& numbers) {
    if (goal.items)
        goal.items = renumber(*goal.items, numbers.items);
    if (goal.tour)
        goal.tour = numbers.tour_of(*goal.tour);
    if (goal.tour && goal.tour->empty())
        goal.tour.reset();
    return goal;
}

KeptRun renumbered_run(const KeptRun& kept, const Renumbering& numbers) {
    io::SavedRun run = *kept.run;
    run.goal = renumbered_goal(run.goal, numbers);
    for (Solution& solution : run.solutions)
        solution = numbers.applied_to(solution);
    return {std::make_shared<const io::SavedRun>(std::move(run)), kept.revision};
}

} // namespace

Edit addition(const Contents& contents, std::vector<Location> locations, std::vector<Item> items) {
    const Instance& instance = *contents.instance;
    Splice splice{.metric = metric_with(instance, locations),
                  .start = instance.start,
                  .end = instance.end,
                  .goal = contents.goal,
                  .runs = contents.runs,
                  .attempt = contents.attempt};
    splice.goal.tour = lock_with(std::move(splice.goal.tour), instance, locations);
    splice.locations.ids = ids_from(instance.locations.size(), locations.size());
    splice.locations.values = std::move(locations);
    splice.items.ids = ids_from(instance.items.size(), items.size());
    splice.items.values = std::move(items);
    return edit_of(std::move(splice), contents);
}

Edit removal(const Contents& contents, std::vector<LocationId> locations,
             std::vector<ItemId> items) {
    const Instance& instance = *contents.instance;
    Renumbering numbers{.locations = numbers_without(instance.locations.size(), locations)};
    for (ItemId id = 0; id < instance.items.size(); ++id)
        if (numbers.locations[instance.items[id].location] < 0)
            items.push_back(id);
    numbers.items = numbers_without(instance.items.size(), items);

    // Now ascending, and without repeats.
    locations = ids_gone(numbers.locations);
    items = ids_gone(numbers.items);
    Splice splice{.locations = {.ids = std::move(locations)},
                  .items = {.ids = std::move(items)},
                  .present = true,
                  .metric = metric_without(instance.metric, numbers.locations),
                  .goal = renumbered_goal(contents.goal, numbers)};
    if (instance.start) {
        const Ids start = renumber({*instance.start}, numbers.locations);
        splice.start = start.empty() ? 0 : start.front();
    }
    if (const Ids end = renumber({instance.end.value_or(-1)}, numbers.locations);
        !end.empty() && end.front() != splice.start)
        splice.end = end.front();
    splice.goal.tour = led_between(std::move(splice.goal.tour), splice.start, splice.end);
    if (contents.attempt)
        if (Solution rest = numbers.applied_to(*contents.attempt); !rest.tour.empty())
            splice.attempt = std::move(rest);
    for (const KeptRun& kept : contents.runs)
        splice.runs.push_back(renumbered_run(kept, numbers));
    return edit_of(std::move(splice), contents);
}

} // namespace ttp::studio
