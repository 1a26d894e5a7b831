#include "app/studio/steps/step_values.hpp"

#include "app/studio/subtours/subtour_wording.hpp"
#include "app/studio/theme/text.hpp"

namespace ttp::studio {
namespace {

class ValueList {
public:
    void text(const QString& name, const QString& value) { values_.push_back({name, value}); }
    void count(const QString& name, std::int64_t value) { text(name, format_count(value)); }
    void number(const QString& name, std::optional<double> value) {
        if (value)
            text(name, format_number(*value));
    }
    void threshold(const paper::Step& step) {
        if (step.threshold)
            text("Threshold", rate_text(*step.threshold));
    }
    template <class Tour>
    void haul(const Tour& tour) {
        count("Weight", tour.weight);
        count("Profit", tour.profit);
        number("Time", tour.time);
    }
    std::vector<StepValue> take() { return std::move(values_); }

private:
    std::vector<StepValue> values_;
};

void add_path_values(ValueList& list, const paper::Step& step) {
    const Subtour& loop = step.candidate;
    list.text("Interval", interval_text(loop));
    list.number("Budget", loop.length_budget);
    if (step.outcome != paper::Outcome::empty) {
        list.number("Length", loop.length);
        list.haul(loop);
        list.text("Efficiency", efficiency_text(loop));
    }
    list.threshold(step);
}

void add_line_values(ValueList& list, const paper::Trace& trace, const paper::Step& step) {
    using enum paper::Line;
    const Subtour& loop = step.candidate;
    const paper::Guess& guess = trace.guesses[trace.traced];
    switch (step.line) {
    case doubling_begin:
        list.number("Distance to the nearest item", trace.unit_length);
        list.text("Budget grows by", format_number(trace.base) + "×");
        list.count("Weight left", step.remaining_weight);
        break;
    case doubling_quota:
    case doubling_remove:
        list.count("Round", step.round);
        list.number("Budget", loop.length_budget);
        list.number("Length", loop.length);
        list.count("Weight", loop.weight);
        list.count("Weight left", step.remaining_weight);
        break;
    case intervals_begin:
    case singles_begin:
        list.number("Time guess D", guess.time_guess);
        list.number("Target P", guess.target_profit);
        list.threshold(step);
        list.number("Time limit", step.time_limit);
        break;
    case intervals_open:
        list.text("Interval", interval_text(loop));
        list.number("Longest budget", loop.length_budget);
        list.count("Profit left", step.remaining_profit);
        break;
    case intervals_try:
    case intervals_take: add_path_values(list, step); break;
    case singles_deadline:
        list.haul(loop);
        list.number("Time allowed", step.time_limit);
        list.text("Deadline", step.deadline ? format_count(*step.deadline) : "none");
        break;
    case singles_knapsack:
        list.count("Weight", loop.weight);
        list.count("Profit", loop.profit);
        break;
    case doubling_append:
    case intervals_append:
    case singles_append:
        list.haul(loop);
        list.number("Time so far", step.tour_time);
        list.number("Time limit", step.time_limit);
        break;
    case intervals_return:
        list.haul(trace.candidates ? trace.candidates->intervals : trace.solution);
        break;
    case singles_return:
        list.haul(trace.candidates ? trace.candidates->single_items : trace.solution);
        break;
    case doubling_return: list.haul(trace.solution); break;
    case choose_tour:
        list.haul(trace.solution);
        list.number("Profit needed", guess.least_profit);
        break;
    }
}

} // namespace

std::vector<StepValue> step_values(const paper::Trace& trace, std::size_t step) {
    ValueList list;
    add_line_values(list, trace, trace.steps[step]);
    if (const std::size_t repeats = trace.steps[step].repeats; repeats > 1)
        list.text("Stands for", counted(static_cast<std::int64_t>(repeats), "turn"));
    return list.take();
}

} // namespace ttp::studio
