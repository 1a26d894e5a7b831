#include "solver/exact/labels.hpp"

#include <bit>
#include <deque>

namespace ttp::exact {
namespace {

const Haul& last_haul(const LabelProblem& problem, const Label& last) {
    return richest_within(problem.last_hauls, problem.heaviest - last.weight);
}

struct RatedLabel {
    Label label;
    double bound = -HUGE_VAL;
};

void keep_better(RatedLabel& best, const Label& label, const CompletionBounds& completion,
                 const CompletionBounds::Row& departure) {
    const double bound =
        label.value(completion.rent()) + completion.bound(departure.data(), label.weight);
    if (bound > best.bound)
        best = {label, bound};
}

RatedLabel best_first_label(const LabelProblem& problem, const CompletionBounds& completion) {
    CompletionBounds::Row departure;
    completion.on_departure(first_members(problem.graph.stop_count()), problem.graph.home(),
                            departure);
    RatedLabel best;
    for (const Label& label : first_labels(problem))
        keep_better(best, label, completion, departure);
    return best;
}

RatedLabel best_next_label(const LabelProblem& problem, const CompletionBounds& completion,
                           const Label& from, Set left) {
    RatedLabel best;
    CompletionBounds::Row departure;
    for (Set others = left; others != 0; others &= others - 1) {
        const int stop = std::countr_zero(others);
        completion.on_departure(left ^ only(stop), stop, departure);
        const Time leg = problem.graph.distances(from.site, stop) * problem.model.f(from.weight);
        const Label arrival{from.weight, from.profit, from.time + leg, &from, stop};
        const std::vector<Haul>& hauls = problem.hauls[stop];
        for (int haul = 0; haul < hauls.size(); ++haul)
            if (from.weight + hauls[haul].weight <= problem.heaviest)
                keep_better(best, arrival.after_taking(hauls[haul], haul), completion, departure);
    }
    return best;
}

} // namespace

std::vector<Label> first_labels(const LabelProblem& problem) {
    const Label empty{.site = problem.graph.home()};
    std::vector<Label> labels;
    for (const Haul& haul : problem.hauls.back())
        labels.push_back(empty.after_taking(haul, static_cast<int>(labels.size())));
    return labels;
}

FrontPoint closed_point(const LabelProblem& problem, const Label& last) {
    const Distance way_home = problem.graph.distances(last.site, problem.graph.home());
    return {last.time + way_home * problem.model.f(last.weight),
            last.profit + last_haul(problem, last).profit};
}

Plan closed_plan(const LabelProblem& problem, const Label& last) {
    const std::vector<Site>& sites = problem.graph.sites;
    Plan plan{.tour = {problem.graph.end.location}};
    append_items(problem.graph.end, last_haul(problem, last), plan.items);
    for (const Label* label = &last; label; label = label->parent) {
        plan.tour.push_back(sites[label->site].location);
        append_items(sites[label->site], problem.hauls[label->site][label->haul], plan.items);
    }
    std::ranges::reverse(plan.tour);
    return plan;
}

double value_ceiling(const LabelProblem& problem, const CompletionBounds& completion) {
    return best_first_label(problem, completion).bound;
}

FrontPoint dive(const LabelProblem& problem, const CompletionBounds& completion,
                SharedState& shared) {
    std::deque<Label> path;
    std::optional<FrontPoint> best;
    Set left = first_members(problem.graph.stop_count());
    for (RatedLabel next = best_first_label(problem, completion); next.bound > -HUGE_VAL;
         next = best_next_label(problem, completion, path.back(), left)) {
        path.push_back(next.label);
        left &= ~only(next.label.site);
        if (left != 0 && problem.model.visits_all())
            continue;
        const FrontPoint point = closed_point(problem, path.back());
        shared.best.offer(point, closed_plan(problem, path.back()));
        if (!best || value_of(point, completion.rent()) > value_of(*best, completion.rent()))
            best = point;
    }
    return *best;
}

} // namespace ttp::exact
