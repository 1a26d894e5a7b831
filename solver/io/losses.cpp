#include "solver/io/losses.hpp"

#include "solver/io/text/numbers.hpp"
#include "solver/model/metric.hpp"

#include <algorithm>

namespace ttp::io {

Reduction::Reduction(const Document& document, Holds holds) : instance_(document.instance) {
    if (instance_.locations.empty())
        throw Error(ErrorKind::bad_input, "this format needs at least one location");
    if (!document.notes.empty())
        report("The notes are left out.");
    if (!document.runs.empty())
        report("The saved solutions are left out.");
    if (document.attempt)
        report("Your own tour is left out.");
    if (document.exercise)
        report("The exercise is left out.");
    drop_goal(document, holds);
    if (const auto end = separate_end(instance_)) {
        instance_.start_items = StartItems::first; // as they are in effect
        if (holds == Holds::closed_tours)
            report("The end at location " + std::to_string(*end + 1) +
                   " cannot be expressed; the thief returns to the start.");
    }
    if (instance_.slowdown.kind != SlowdownKind::linear_speed) {
        report("The slowdown f cannot be expressed; it becomes a speed that falls from 1 to 0.1.");
        instance_.slowdown = {};
    }
    if (!instance_.start)
        report("A free start cannot be expressed; the thief starts at location 1.");
    else if (*instance_.start != 0)
        move_start_to_front();
    instance_.start = 0;
    if (holds == Holds::budget_and_end)
        move_end_to_back();
}

void Reduction::drop_goal(const Document& document, Holds holds) {
    const Goal& goal = document.goal;
    if (keeps_tour(goal))
        report("The given tour is left out.");
    if (holds == Holds::budget_and_end) {
        if (document.options != Options())
            report("The solver's options are left out.");
        return;
    }
    if (goal.kind == ProblemKind::budget)
        report("The time budget of " + exact_text(goal.max_time) + " is left out.");
    if (goal != Goal() || document.options != Options())
        report("The choice of problem and the solver's options are left out.");
}

void Reduction::move_start_to_front() {
    const LocationId start = *instance_.start;
    const std::size_t count = instance_.locations.size();
    if (start < 0 || start >= count)
        throw Error(ErrorKind::bad_input, "the start is not one of the locations", Setting::start);
    report("The start must come first, so locations 1 and " + std::to_string(start + 1) +
           " swap numbers.");
    swap_locations(0, start);
}

void Reduction::move_end_to_back() {
    const auto last = static_cast<LocationId>(instance_.locations.size() - 1);
    const LocationId end = instance_.end.value_or(0);
    if (end < 0 || end > last)
        throw Error(ErrorKind::bad_input, "the end is not one of the locations", Setting::end);
    if (end == last)
        return;
    if (end == 0)
        return add_copy_of_start();
    report("The end must come last, so locations " + std::to_string(end + 1) + " and " +
           std::to_string(last + 1) + " swap numbers.");
    swap_locations(end, last);
}

void Reduction::add_copy_of_start() {
    const std::size_t count = instance_.locations.size();
    report("Tours must end at the last location, so a copy of the start is added as location " +
           std::to_string(count + 1) + ".");
    instance_.locations.push_back({instance_.locations.front().position});
    MetricSpec& metric = instance_.metric;
    if (metric.kind == MetricKind::graph)
        metric.edges.push_back({0, static_cast<LocationId>(count), 0});
    if (metric.matrix.size() != count * count)
        return;
    std::vector<Distance> wider;
    wider.reserve((count + 1) * (count + 1));
    for (std::size_t row = 0; row <= count; ++row)
        for (std::size_t column = 0; column <= count; ++column)
            wider.push_back(row % count == column % count
                                ? 0
                                : metric.matrix[row % count * count + column % count]);
    metric.matrix = std::move(wider);
}

void Reduction::swap_locations(LocationId a, LocationId b) {
    const auto renumber = [a, b](LocationId& id) { id = id == a ? b : id == b ? a : id; };
    std::swap(instance_.locations[a], instance_.locations[b]);
    if (instance_.end)
        renumber(*instance_.end);
    for (Item& item : instance_.items)
        renumber(item.location);
    for (Edge& edge : instance_.metric.edges) {
        renumber(edge.from);
        renumber(edge.to);
    }
    const std::size_t count = instance_.locations.size();
    if (auto& matrix = instance_.metric.matrix; matrix.size() == count * count) {
        Distance* const row_a = matrix.data() + a * count;
        std::swap_ranges(row_a, row_a + count, matrix.data() + b * count);
        for (std::size_t row = 0; row < count; ++row)
            std::swap(matrix[row * count + a], matrix[row * count + b]);
    }
}

void Reduction::drop_location_names() {
    if (std::ranges::any_of(instance_.locations, [](const auto& at) { return !at.name.empty(); }))
        report("The names of the locations are left out.");
}

void Reduction::drop_items() {
    if (!instance_.items.empty())
        report("The items are left out.");
    instance_.items.clear();
}

void Reduction::drop_rent() {
    if (instance_.rent != Instance().rent)
        report("The rent is left out.");
}

void Reduction::drop_knapsack_rules() {
    const Instance plain;
    if (instance_.capacity)
        report("The capacity of " + std::to_string(*instance_.capacity) + " is left out.");
    drop_rent();
    if (instance_.slowdown.max_speed != plain.slowdown.max_speed ||
        instance_.slowdown.min_speed != plain.slowdown.min_speed)
        report("The speeds are left out; they become 1 and 0.1.");
}

void Reduction::assume_rules(Visit visit, StartItems start_items) {
    if (instance_.visit != visit)
        report(std::string("The visit rule cannot be expressed; the thief will visit ") +
               (visit == Visit::all ? "every location." : "only where it collects something."));
    const auto on_start = [](const Item& item) { return item.location == 0; };
    if (instance_.start_items != start_items && std::ranges::any_of(instance_.items, on_start))
        report(
            std::string("The rule for start items cannot be expressed; they will be picked up ") +
            (start_items == StartItems::first ? "first." : "last."));
}

} // namespace ttp::io
