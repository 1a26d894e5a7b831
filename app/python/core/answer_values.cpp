#include "app/python/core/values.hpp"
#include "solver/paper/trace.hpp"

template <>
struct ttp::Names<ttp::paper::Line> {
    static constexpr std::array all{"doubling_begin",   "doubling_quota",   "doubling_remove",
                                    "doubling_append",  "doubling_return",  "intervals_begin",
                                    "intervals_open",   "intervals_try",    "intervals_take",
                                    "intervals_append", "intervals_return", "singles_begin",
                                    "singles_deadline", "singles_knapsack", "singles_append",
                                    "singles_return",   "choose_tour"};
    static_assert(all.size() == static_cast<std::size_t>(paper::Line::choose_tour) + 1);
};
template <>
struct ttp::Names<ttp::paper::Outcome> {
    static constexpr std::array all{
        "none", "accepted", "empty", "inefficient", "over_time", "too_heavy", "too_little_profit"};
};
template <>
struct ttp::Names<ttp::paper::GuessOutcome> {
    static constexpr std::array all{"won", "slower", "too_little_profit"};
};

namespace ttp::python {
namespace {

using namespace py::literals;

py::dict subtour_fields(const Subtour& loop) {
    return py::dict("source"_a = name_of(loop.source), "stops"_a = loop.stops,
                    "items"_a = loop.items, "length"_a = loop.length,
                    "length_budget"_a = loop.length_budget, "weight"_a = loop.weight,
                    "interval_from"_a = loop.interval_from, "interval_to"_a = loop.interval_to,
                    "profit"_a = loop.profit, "time"_a = loop.time, "threshold"_a = loop.threshold,
                    "kept"_a = loop.kept);
}

py::dict attributes(const py::handle& record) {
    return record.attr("__dict__");
}

Subtour subtour_from(const py::dict& fields) {
    return {.source = chosen<SubtourSource>(fields, "source"),
            .stops = field<std::vector<LocationId>>(fields, "stops"),
            .items = field<std::vector<ItemId>>(fields, "items"),
            .length = field<Distance>(fields, "length"),
            .length_budget = field<std::optional<Distance>>(fields, "length_budget"),
            .weight = field<Weight>(fields, "weight"),
            .interval_from = field<Weight>(fields, "interval_from"),
            .interval_to = field<Weight>(fields, "interval_to"),
            .profit = field<Profit>(fields, "profit"),
            .time = field<Time>(fields, "time"),
            .threshold = field<std::optional<double>>(fields, "threshold"),
            .kept = field<bool>(fields, "kept")};
}

py::dict step_fields(const paper::Step& step) {
    return py::dict(
        "line"_a = name_of(step.line), "outcome"_a = name_of(step.outcome), "round"_a = step.round,
        "repeats"_a = step.repeats, "candidate"_a = subtour_fields(step.candidate),
        "abridged"_a = step.abridged, "threshold"_a = step.threshold,
        "time_limit"_a = step.time_limit, "tour_time"_a = step.tour_time,
        "deadline"_a = step.deadline, "weight_bound"_a = step.weight_bound,
        "remaining_count"_a = step.remaining_count, "remaining_weight"_a = step.remaining_weight,
        "remaining_profit"_a = step.remaining_profit);
}

py::dict guess_fields(const paper::Guess& guess) {
    return py::dict("start"_a = guess.start, "offset"_a = guess.offset,
                    "time_guess"_a = guess.time_guess, "target_profit"_a = guess.target_profit,
                    "least_profit"_a = guess.least_profit, "outcome"_a = name_of(guess.outcome),
                    "source"_a = name_of(guess.source), "profit"_a = guess.profit,
                    "time"_a = guess.time);
}

py::dict trace_fields(const paper::Trace& trace, const Model& model) {
    py::list steps;
    for (const paper::Step& step : trace.steps)
        steps.append(step_fields(step));
    py::list guesses;
    for (const paper::Guess& guess : trace.guesses)
        guesses.append(guess_fields(guess));
    return py::dict("steps"_a = steps, "solution"_a = fields_of(trace.solution, model),
                    "thresholds"_a = trace.thresholds, "guesses"_a = guesses,
                    "guesses_tried"_a = trace.guesses_tried, "traced"_a = trace.traced,
                    "winner"_a = trace.winner, "guess_of_solution"_a = trace.guess_of_solution,
                    "exact_subroutines"_a = trace.exact_subroutines);
}

} // namespace

py::dict fields_of(const Solution& solution, const Model& model) {
    py::list subtours;
    for (const Subtour& loop : solution.subtours)
        subtours.append(subtour_fields(loop));
    return py::dict(
        "tour"_a = solution.tour, "items"_a = solution.items, "profit"_a = solution.profit,
        "weight"_a = solution.weight, "distance"_a = solution.distance, "time"_a = solution.time,
        "objective"_a = objective(solution, model.instance().rent), "capacity"_a = model.capacity(),
        "lower_bound"_a = solution.lower_bound, "profit_bound"_a = solution.profit_bound,
        "guarantee"_a = name_of(solution.guarantee), "subtours"_a = subtours);
}

py::list fields_of(const std::vector<Solution>& solutions, const Model& model) {
    py::list list;
    for (const Solution& solution : solutions)
        list.append(fields_of(solution, model));
    return list;
}

std::vector<Solution> solutions_from(const py::list& solutions) {
    std::vector<Solution> result;
    for (const py::handle record : solutions) {
        const py::dict fields = attributes(record);
        Solution& solution = result.emplace_back(
            Solution{.tour = field<std::vector<LocationId>>(fields, "tour"),
                     .items = field<std::vector<ItemId>>(fields, "items"),
                     .profit = field<Profit>(fields, "profit"),
                     .weight = field<Weight>(fields, "weight"),
                     .distance = field<Distance>(fields, "distance"),
                     .time = field<Time>(fields, "time"),
                     .lower_bound = field<std::optional<Time>>(fields, "lower_bound"),
                     .guarantee = chosen<Guarantee>(fields, "guarantee"),
                     .profit_bound = field<std::optional<Profit>>(fields, "profit_bound")});
        for (const py::handle loop : field<py::list>(fields, "subtours"))
            solution.subtours.push_back(subtour_from(attributes(loop)));
    }
    return result;
}

py::dict fields_of(const Result& result) {
    const Model& model = *result.model;
    py::list front;
    for (const auto& [profit, time] : result.front_bound)
        front.append(py::make_tuple(time, profit));
    py::list remaining;
    for (const auto& [load, distance] : result.remaining_bound)
        remaining.append(py::make_tuple(load, distance));
    py::dict fields("solutions"_a = fields_of(result.solutions, model),
                    "notes"_a = sentences(result.notes), "stopped"_a = result.stopped,
                    "capacity"_a = model.capacity(), "front_bound"_a = front,
                    "remaining_bound"_a = remaining, "objective_bound"_a = result.objective_bound,
                    "trace"_a = py::none());
    if (result.trace)
        fields["trace"] = trace_fields(*result.trace, model);
    return fields;
}

} // namespace ttp::python
