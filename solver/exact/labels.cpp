#include "solver/exact/labels.hpp"

#include <bit>
#include <deque>

namespace ttp::exact {
namespace {

const Haul& last_haul(const Choices& choices, const Label& last) {
    static const Haul nothing;
    return choices.model.start_items_last()
               ? richest_within(choices.hauls.back(), choices.heaviest - last.weight)
               : nothing;
}

struct RatedLabel {
    Label label;
    double bound = -HUGE_VAL;
};

void keep_better(RatedLabel& best, const Label& label, const Outlook& outlook,
                 const Outlook::Row& departure) {
    const double bound =
        label.value(outlook.rent()) + outlook.bound(departure.data(), label.weight);
    if (bound > best.bound)
        best = {label, bound};
}

RatedLabel best_first_label(const Choices& choices, const Outlook& outlook) {
    Outlook::Row departure;
    outlook.on_departure(first_members(choices.territory.stop_count()), choices.territory.home(),
                         departure);
    RatedLabel best;
    for (const Label& label : first_labels(choices))
        keep_better(best, label, outlook, departure);
    return best;
}

RatedLabel best_next_label(const Choices& choices, const Outlook& outlook, const Label& from,
                           Set left) {
    RatedLabel best;
    Outlook::Row departure;
    for (Set others = left; others != 0; others &= others - 1) {
        const int stop = std::countr_zero(others);
        outlook.on_departure(left ^ only(stop), stop, departure);
        const Time leg =
            choices.territory.distances(from.site, stop) * choices.model.f(from.weight);
        const Label arrival{from.weight, from.profit, from.time + leg, &from, stop};
        const std::vector<Haul>& hauls = choices.hauls[stop];
        for (int haul = 0; haul < hauls.size(); ++haul)
            if (from.weight + hauls[haul].weight <= choices.heaviest)
                keep_better(best, arrival.after_taking(hauls[haul], haul), outlook, departure);
    }
    return best;
}

} // namespace

std::vector<Label> first_labels(const Choices& choices) {
    const Label empty{.site = choices.territory.home()};
    if (choices.model.start_items_last())
        return {empty};
    std::vector<Label> labels;
    for (const Haul& haul : choices.hauls.back())
        labels.push_back(empty.after_taking(haul, static_cast<int>(labels.size())));
    return labels;
}

FrontPoint closed_point(const Choices& choices, const Label& last) {
    const Distance way_home = choices.territory.distances(last.site, choices.territory.home());
    return {last.time + way_home * choices.model.f(last.weight),
            last.profit + last_haul(choices, last).profit};
}

Plan closed_plan(const Choices& choices, const Label& last) {
    const std::vector<Site>& sites = choices.territory.sites;
    Plan plan{.tour = {sites.back().location}};
    append_items(sites.back(), last_haul(choices, last), plan.items);
    for (const Label* label = &last; label; label = label->parent) {
        plan.tour.push_back(sites[label->site].location);
        if (label->parent || !choices.model.start_items_last())
            append_items(sites[label->site], choices.hauls[label->site][label->haul], plan.items);
    }
    std::ranges::reverse(plan.tour);
    return plan;
}

double value_ceiling(const Choices& choices, const Outlook& outlook) {
    return best_first_label(choices, outlook).bound;
}

FrontPoint dive(const Choices& choices, const Outlook& outlook, Proof& proof) {
    std::deque<Label> path;
    std::optional<FrontPoint> best;
    Set left = first_members(choices.territory.stop_count());
    for (RatedLabel next = best_first_label(choices, outlook); next.bound > -HUGE_VAL;
         next = best_next_label(choices, outlook, path.back(), left)) {
        path.push_back(next.label);
        left &= ~only(next.label.site);
        if (left != 0 && choices.model.visits_all())
            continue;
        const FrontPoint point = closed_point(choices, path.back());
        proof.best.offer(point, closed_plan(choices, path.back()));
        if (!best || value_of(point, outlook.rent()) > value_of(*best, outlook.rent()))
            best = point;
    }
    return *best;
}

} // namespace ttp::exact
