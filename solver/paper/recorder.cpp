#include "solver/paper/recorder.hpp"

namespace ttp::paper {

void Recorder::begin(const Step& step, std::span<const ItemId> items) {
    if (!is_on())
        return;
    trace_->items.assign(items.begin(), items.end());
    std::ranges::sort(trace_->items);
    free_ = {.remaining_count = items.size()};
    for (const ItemId item : items) {
        free_.remaining_weight += model_->item(item).weight;
        free_.remaining_profit += model_->item(item).profit;
    }
    record(step, {});
}

void Recorder::note_tour(Step step, const Solution& tour, SubtourSource source) {
    if (!is_on())
        return;
    step.tour_time = tour.time;
    record(step, {.source = source,
                  .stops = {tour.tour.begin() + 1, tour.tour.end() - 1},
                  .items = tour.items,
                  .length = tour.distance,
                  .weight = tour.weight,
                  .interval_to = tour.weight,
                  .profit = tour.profit,
                  .time = tour.time});
}

void Recorder::record(const Step& step, const Subtour& candidate) {
    if (fold(step))
        return;
    if (takes_items(step.line)) {
        free_.remaining_count -= candidate.items.size();
        free_.remaining_weight -= candidate.weight;
        free_.remaining_profit -= candidate.profit;
    }
    Step& stored = trace_->steps.emplace_back(step);
    stored.candidate = candidate;
    stored.remaining_count = free_.remaining_count;
    stored.remaining_weight = free_.remaining_weight;
    stored.remaining_profit = free_.remaining_profit;

    // The other lines name each item only a few times in all.
    if (step.line != Line::intervals_try)
        return;
    drawn_items_ += candidate.items.size();
    if (drawn_items_ > Trace::most_drawn_items) {
        stored.abridged = true;
        stored.candidate.stops = std::vector<LocationId>();
        stored.candidate.items = std::vector<ItemId>();
    }
}

/// Counts the step with an earlier one of the same outcome if it would tell nothing new, or if its
/// line has had its share of the trace.
bool Recorder::fold(const Step& step) {
    constexpr std::size_t share = 500; // steps; more of one line than anyone would step through
    std::vector<Step>& steps = trace_->steps;
    if (steps.empty() || steps.back().line != step.line)
        latest_.clear();
    const bool is_inner = step.line == Line::intervals_try || step.line == Line::singles_deadline ||
                          step.line == Line::singles_append;
    const bool folds = is_inner ? ++counts_[step.line] > share : step.outcome == Outcome::empty;
    if (const auto like = latest_.find(step.outcome); folds && like != latest_.end()) {
        ++steps[like->second].repeats;
        return true;
    }
    latest_[step.outcome] = steps.size();
    return false;
}

} // namespace ttp::paper
