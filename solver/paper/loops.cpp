#include "solver/paper/loops.hpp"

#include "solver/model/evaluate.hpp"

namespace ttp::paper {
namespace {

/// The appendix on visiting every location: τ comes first. It skips what is visited later.
Subtour empty_round(const InitialConditions& initial, const std::vector<bool>& visited,
                    LocationId next) {
    const std::vector<LocationId>& order = initial.round->order;
    Subtour round{.source = SubtourSource::empty_round,
                  .stops = std::vector<LocationId>(order.size()),
                  .interval_from = initial.load,
                  .interval_to = initial.load};
    std::vector<LocationId>& stops = round.stops;
    std::ranges::rotate_copy(order, std::ranges::find(order, initial.start), stops.begin());
    std::erase_if(stops, [&](LocationId stop) { return visited[stop]; });

    const auto ends = [&](LocationId first, LocationId last) {
        return initial.model.distance(initial.start, first) + initial.model.distance(last, next);
    };
    if (!stops.empty() && ends(stops.back(), stops.front()) < ends(stops.front(), stops.back()))
        std::ranges::reverse(stops);
    Walk walk(initial, initial.load);
    for (const LocationId stop : stops)
        walk.visit(stop, 0);
    round.length = walk.length_home();
    round.time = walk.time_home();
    return round;
}

} // namespace

Subtour loop_through(const InitialConditions& initial, SubtourSource source,
                     std::vector<ItemId> items, Weight load) {
    Subtour loop{.source = source, .items = std::move(items), .interval_from = load};
    Walk walk(initial, load);
    for (const ItemId id : loop.items) {
        const Item& item = initial.model.item(id);
        if (item.location != initial.start &&
            (loop.stops.empty() || loop.stops.back() != item.location))
            loop.stops.push_back(item.location);
        loop.profit += item.profit;
        walk.collect(id);
    }
    loop.length = walk.length_home();
    loop.time = walk.time_home();
    loop.weight = walk.load() - load;
    loop.interval_to = walk.load();
    return loop;
}

void Appender::offer(Subtour& loop, int round) {
    // Without the triangle inequality a shortcut can lose time, which must not cost profit.
    const Time time = std::min(tour_.time_home(), as_separate_loops_);
    loop.kept = time <= limit_;
    steps_.note({.line = line_,
                 .outcome = loop.kept ? Outcome::accepted : Outcome::over_time,
                 .round = round,
                 .time_limit = limit_,
                 .tour_time = time},
                loop);
    if (loop.kept) {
        as_separate_loops_ += loop.time;
        tour_.follow(loop);
    }
}

Solution joined(const InitialConditions& initial, std::vector<Subtour> loops) {
    // The appendix on several items per location: of its visits only the last remains, which can
    // only lighten the way. So the tour is built from its end.
    std::vector<bool> visited(initial.model.location_count());
    visited[initial.start] = true;
    std::vector<LocationId> tour{initial.start};
    std::vector<ItemId> items = initial.items;
    const auto prepend = [&](const Subtour& loop) {
        if (!loop.kept)
            return;
        items.insert(items.end(), loop.items.begin(), loop.items.end());
        std::for_each(loop.stops.rbegin(), loop.stops.rend(), [&](LocationId stop) {
            if (!visited[stop])
                tour.push_back(stop);
            visited[stop] = true;
        });
    };
    std::for_each(loops.rbegin(), loops.rend(), prepend);
    if (initial.round && tour.size() < visited.size()) {
        loops.insert(loops.begin(), empty_round(initial, visited, tour.back()));
        prepend(loops.front());
    }
    tour.push_back(initial.start);
    std::ranges::reverse(tour);

    Solution solution = evaluate(initial.model, std::move(tour), std::move(items));
    solution.subtours = std::move(loops);
    return solution;
}

} // namespace ttp::paper
