#include "solver/paper/subroutine_calls.hpp"

#include "solver/paper/single_items.hpp"
#include "solver/paper/stops.hpp"

#include <algorithm>

namespace ttp::paper {

std::optional<Subroutine> subroutine_of(const Model& model, Line line) {
    switch (line) {
    case Line::doubling_quota: return Subroutine::quota_tour;
    case Line::intervals_open:
    case Line::intervals_try:
    case Line::intervals_take: return Subroutine::orienteering;
    case Line::singles_knapsack: return Subroutine::deadline_knapsack;
    case Line::intervals_return:
    case Line::singles_return:
    case Line::choose_tour:
        return model.visits_all() ? std::optional(Subroutine::christofides) : std::nullopt;
    default: return std::nullopt;
    }
}

QuotaTourCall quota_tour_call(const Request& request, const Trace& trace, std::size_t step,
                              const Run& run) {
    const Metric& metric = request.model.metric();
    const LocationId start = trace.guesses[trace.traced].start;
    const Stops stops(request, start, subroutines::DualCheck::none, run);
    QuotaTourCall call{.start = start,
                       .stops = stops.away(),
                       .taken = std::vector<bool>(stops.size()),
                       .budget = *trace.steps[step].candidate.length_budget};
    for (const Step& earlier : std::span(trace.steps).first(step))
        if (earlier.line == Line::doubling_remove)
            for (const LocationId stop : earlier.candidate.stops)
                call.taken[std::ranges::lower_bound(call.stops, stop, {}, &Item::location) -
                           call.stops.begin()] = true;

    if (stops.is_exact())
        call.exact = subroutines::exact_quota_tours(metric, start, call.stops, run, &call.table)
                         ->heaviest_within(call.budget, call.taken, run);
    call.scalable = subroutines::primal_dual_quota_tours(metric, start, call.stops,
                                                         subroutines::DualCheck::none, &call.log)
                        ->heaviest_within(call.budget, call.taken, run);
    return call;
}

std::optional<std::size_t>
OrienteeringCall::answer_in(const std::vector<subroutines::HomePath>& paths) const {
    const auto beyond =
        std::ranges::upper_bound(paths, budget, {}, [this](const subroutines::HomePath& path) {
            return budgets[path.budget];
        });
    if (beyond == paths.begin())
        return std::nullopt;
    return beyond - paths.begin() - 1;
}

OrienteeringCall orienteering_call(const Model& model, const Trace& trace, std::size_t step,
                                   const Run& run) {
    const Choices choices(model, trace.guesses[trace.traced].start);
    const Subtour& asked = trace.steps[step].candidate;
    OrienteeringCall call{.start = choices.start,
                          .items = choices.ids,
                          .capacity = asked.interval_to - asked.interval_from,
                          .budgets = length_budgets(choices, trace.grid_ratio),
                          .budget = *asked.length_budget};
    const std::vector<ItemId> free = trace.remaining(step - 1);
    for (const ItemId item : call.items)
        call.taken.push_back(!std::ranges::binary_search(free, item));

    const subroutines::OrienteeringTask task{model.metric(), choices.start, choices.items,
                                             call.budgets};
    if (choices.is_exact())
        call.exact = subroutines::exact_orienteering(task, run, &call.table)
                         ->best_paths(call.capacity, call.taken, run);
    call.scalable = subroutines::penalised_orienteering(task, run, &call.log)
                        ->best_paths(call.capacity, call.taken, run);
    return call;
}

KnapsackCall knapsack_call(const Model& model, const Trace& trace, const Run& run) {
    const Guess& guess = trace.guesses[trace.traced];
    const Choices choices(model, guess.start);
    InitialConditions initial(model, guess.start);
    initial.load = guess.start_weight;
    const Parameters parameters{guess.target_profit, trace.whole_time, *guess.time_guess,
                                trace.grid_step};
    Recorder no_steps;
    Deadlines found = deadlines(initial, choices, parameters, no_steps, run);
    KnapsackCall call{guess.start, initial.load, std::move(found.ids), std::move(found.items),
                      trace.grid_step};

    if (choices.is_exact()) {
        KnapsackCall::Packing& exact = call.exact.emplace(KnapsackCall::Packing{});
        exact.order = subroutines::pack_by_deadlines(call.items, 0, run, HUGE_VAL, &exact.log);
    }
    call.scalable.order = subroutines::pack_by_deadlines(call.items, call.tolerance, run,
                                                         most_knapsack_steps, &call.scalable.log);
    return call;
}

ChristofidesCall christofides_call(const Model& model, const Run& run) {
    ChristofidesCall call;
    call.round = subroutines::christofides(model.metric(), model.location_count(), run, &call.log);
    return call;
}

} // namespace ttp::paper
