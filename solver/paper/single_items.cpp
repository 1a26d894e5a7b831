#include "solver/paper/single_items.hpp"

#include "solver/paper/last_where.hpp"
#include "solver/paper/loops.hpp"
#include "solver/subroutines/stopped.hpp"

namespace ttp::paper {
namespace {

Time time_limit_of(const Parameters& parameters) {
    return 6 * parameters.time_guess;
}

/// t₂
Time time_per_profit_of(const Parameters& parameters) {
    return profit_factor(parameters.delta) * time_limit_of(parameters) / parameters.target_profit;
}

/// Line 4: s(v), the heaviest load under which the trip to the item is worth it.
std::optional<Weight> deadline_of(ItemId id, int round, const InitialConditions& initial,
                                  Time time_per_profit, Time longest_trip, Recorder& steps) {
    const Model& model = initial.model;
    const Item& item = model.item(id);
    const Distance distance = model.distance(initial.start, item.location);
    const Time limit = std::min(static_cast<double>(item.profit) * time_per_profit, longest_trip);
    const auto is_in_time = [&](Weight load) {
        return distance * (model.f(load) + model.f(load + item.weight)) <= limit;
    };
    // Departure: s(v) leaves room for the item, which matters where the trip costs nothing. And
    // where no load is light enough the item is dropped; a deadline of 0 would still pack it.
    const Weight latest = model.capacity() - item.weight;
    const bool fits = initial.load <= latest;
    std::optional<Weight> deadline;
    if (fits && is_in_time(initial.load))
        deadline = is_in_time(latest) ? latest : last_where(initial.load, latest, is_in_time);

    if (steps.is_on())
        steps.note({.line = Line::singles_deadline,
                    .outcome = deadline                ? Outcome::accepted
                               : !fits                 ? Outcome::too_heavy
                               : limit == longest_trip ? Outcome::over_time
                                                       : Outcome::inefficient,
                    .round = round,
                    .time_limit = limit,
                    .deadline = deadline},
                   loop_through(initial, SubtourSource::single_items, {id},
                                deadline.value_or(fits ? initial.load : 0)));
    return deadline;
}

/// Lines 6 to 8. Departure: a tour of exactly 6·D goes on, or D = 0 would stop at one item.
std::vector<Subtour> trips_within(Time limit, std::span<const ItemId> packed,
                                  std::optional<double> threshold, const InitialConditions& initial,
                                  Recorder& steps) {
    Appender appender(initial, limit, Line::singles_append, steps);
    std::vector<Subtour> trips;
    std::vector<ItemId> more_kept;
    Weight load = initial.load;
    for (int round = 0; round < packed.size(); ++round) {
        Subtour trip = loop_through(initial, SubtourSource::single_items, {packed[round]}, load);
        trip.threshold = threshold;
        load += trip.weight;
        appender.offer(trip, round);
        if (round < most_listed_trips)
            trips.push_back(std::move(trip));
        else if (trip.kept)
            more_kept.push_back(packed[round]);
    }
    if (!more_kept.empty())
        trips.push_back(loop_through(initial, SubtourSource::single_items, std::move(more_kept),
                                     trips.back().interval_to));
    return trips;
}

} // namespace

Deadlines deadlines(const InitialConditions& initial, const Choices& choices,
                    const Parameters& parameters, Recorder& steps, const Run& run) {
    const Time time_per_profit = time_per_profit_of(parameters);
    Deadlines found;
    for (int index = 0; index < choices.ids.size(); ++index) {
        subroutines::leave_if_stopped(run, index);
        const Item& item = choices.items[index];
        if (const auto deadline = deadline_of(choices.ids[index], index, initial, time_per_profit,
                                              2 * parameters.whole_time, steps)) {
            found.ids.push_back(choices.ids[index]);
            found.items.push_back({item.profit, item.weight, *deadline - initial.load});
        }
    }
    return found;
}

Solution single_items_tour(const InitialConditions& initial, const Choices& choices,
                           const Parameters& parameters, Recorder& steps, const Run& run) {
    const Time limit = time_limit_of(parameters);
    const auto threshold =
        limit > 0 ? std::optional(1 / time_per_profit_of(parameters)) : std::nullopt;
    steps.begin({.line = Line::singles_begin, .threshold = threshold, .time_limit = limit},
                choices.ids);

    const auto [ids, items] = deadlines(initial, choices, parameters, steps, run);

    // Line 5.
    std::vector<ItemId> packed = // σ
        choices.is_exact()
            ? subroutines::pack_by_deadlines(items, 0, run)
            : subroutines::pack_by_deadlines(items, parameters.delta, run, most_knapsack_steps);
    for (ItemId& item : packed)
        item = ids[item];
    if (steps.is_on())
        steps.note({.line = Line::singles_knapsack,
                    .outcome = packed.empty() ? Outcome::empty : Outcome::accepted},
                   loop_through(initial, SubtourSource::single_items, packed, initial.load));

    Solution tour = joined(initial, trips_within(limit, packed, threshold, initial, steps));
    steps.note_tour({.line = Line::singles_return}, tour, SubtourSource::single_items);
    return tour;
}

} // namespace ttp::paper
