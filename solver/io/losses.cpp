#include "solver/io/losses.hpp"

#include "solver/model/metric.hpp"

#include <algorithm>

namespace ttp::io {

Reduction::Reduction(const Document& document) : instance_(document.instance) {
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
    if (document.goal != Goal() || document.options != Options())
        report("The choice of problem and the solver's options are left out.");
    if (instance_.slowdown.kind != SlowdownKind::linear_speed) {
        report("The slowdown f cannot be expressed; it becomes a speed that falls from 1 to 0.1.");
        instance_.slowdown = {};
    }
    if (!instance_.start)
        report("A free start cannot be expressed; the thief starts at location 1.");
    else if (*instance_.start != 0)
        move_start_to_front();
    instance_.start = 0;
}

void Reduction::move_start_to_front() {
    const LocationId start = *instance_.start;
    const std::size_t count = instance_.locations.size();
    if (start < 0 || start >= count)
        throw Error(ErrorKind::bad_input, "the start is not one of the locations", Setting::start);
    report("The start must come first, so locations 1 and " + std::to_string(start + 1) +
           " swap numbers.");
    const auto renumber = [start](LocationId& id) { id = id == 0 ? start : id == start ? 0 : id; };
    std::swap(instance_.locations[0], instance_.locations[start]);
    for (Item& item : instance_.items)
        renumber(item.location);
    for (Edge& edge : instance_.metric.edges) {
        renumber(edge.from);
        renumber(edge.to);
    }
    if (auto& matrix = instance_.metric.matrix; matrix.size() == count * count) {
        std::swap_ranges(matrix.data(), matrix.data() + count, matrix.data() + start * count);
        for (std::size_t row = 0; row < count; ++row)
            std::swap(matrix[row * count], matrix[row * count + start]);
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

void Reduction::drop_knapsack_rules() {
    const Instance plain;
    if (instance_.capacity)
        report("The capacity of " + std::to_string(*instance_.capacity) + " is left out.");
    if (instance_.rent != plain.rent)
        report("The rent is left out.");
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
