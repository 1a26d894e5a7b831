#include "solver/bounds/layers/tariff.hpp"

#include <cmath>

namespace ttp::bounds::layers {
namespace {

/// The lowest point of a parabola from `first` to `second` that sags by `sag` · s · (1 − s). Unset
/// if it lies at an end.
std::optional<std::pair<double, double>> vertex(double first, double second, double sag) {
    if (sag <= std::abs(second - first))
        return std::nullopt;
    const double share = (1 - (second - first) / sag) / 2;
    return std::pair(share, first + (second - first) * share - sag * share * (1 - share));
}

/// A vertex moves with every step of the duals, so its stop is put on a coarse grid.
double on_grid(double share) {
    constexpr double points = 4;
    return std::round(share * points) / points;
}

void offer(Tariff::Offer& known, const Tariff::Offer& found) {
    if (found.cost < known.cost)
        known = found;
}

} // namespace

Tariff::Tariff(const Blend& blend, float Multiplier::*field)
    : slowdowns(blend.slowdowns()), arriving(blend.nodes->count(), blend.knots.count()),
      leaving(arriving), moats(blend.families.size(), blend.knots.count()),
      reward(blend.reward.*field / blend.aim.profit_unit()), blend_(blend), exit_due_(arriving),
      climb_(arriving) {
    for (std::size_t cell = 0; cell < arriving.all().size(); ++cell) {
        arriving.all()[cell] = blend.arriving.all()[cell].*field;
        leaving.all()[cell] = blend.leaving.all()[cell].*field;
        magnitude += std::abs(arriving.all()[cell]) + std::abs(leaving.all()[cell]);
    }
    std::ranges::fill(arriving[blend.nodes->origin()], -HUGE_VAL);
    std::ranges::fill(leaving[blend.nodes->origin()].subspan(1), -HUGE_VAL);
    std::ranges::fill(leaving[blend.nodes->goal()], -HUGE_VAL);
    for (int gap = 1; gap < blend.knots.count(); ++gap) {
        const double low = blend.prices[gap].low.*field;
        const double high = blend.prices[gap].high.*field;
        weight_cost_[gap] = weight_cost_[gap - 1] + (low + high) / 2;
        bulge_[gap] = (low - high) / 2;
        per_width_[gap] = 1 / blend.knots.width(gap);
        magnitude += (std::abs(low) + std::abs(high)) * blend.nodes->count();
    }
    for (const int node : blend.nodes->inner)
        magnitude +=
            blend.nodes->hauls[node].empty() ? 0 : reward * blend.nodes->hauls[node].back().profit;
    add_cuts(field);
}

void Tariff::add_cuts(float Multiplier::*field) {
    for (std::size_t index = 0; index < blend_.families.size(); ++index) {
        const CutFamily& family = blend_.families[index];
        KnotValues past{};
        KnotSet gaps = 0;
        for (const WindowCut& cut : family.cuts) {
            const double price = cut.price.*field;
            if (!(price > 0))
                continue;
            for (int knot = cut.window.first; knot <= cut.window.last; ++knot) {
                moats[index][knot] += price;
                exit_due_[cut.member][knot] += price;
            }
            if (const int gap = cut.window.last + 1; gap < blend_.knots.count()) {
                past[gap] += price;
                climb_[cut.member][gap] -= price;
                gaps |= KnotSet{1} << gap;
            }
            magnitude += price * static_cast<double>(family.members->size());
        }
        if (gaps != 0)
            for (const int member : *family.members)
                for_each_knot(gaps, [&](int gap) { climb_[member][gap] += past[gap]; });
    }
}

Tariff::Curves Tariff::curves_at(int node) const {
    Curves curves;
    double climbed = 0;
    for (int knot = 0; knot < blend_.knots.count(); ++knot) {
        climbed += climb_[node][knot];
        curves.before[knot] = arriving[node][knot] + climbed - weight_cost_[knot];
        curves.after[knot] =
            leaving[node][knot] + exit_due_[node][knot] - climbed + weight_cost_[knot];
    }
    return curves;
}

/// Tries to arrive at each knot and to depart at it, with the haul that suits the slope there.
void Tariff::likely_stops(int node, Offers& offers) const {
    const Knots& knots = blend_.knots;
    const Curves curves = curves_at(node);
    const Allowance& allowed = blend_.allowed[node];
    const std::vector<Haul>& hauls = blend_.nodes->hauls[node];
    const double heaviest = blend_.allowed[blend_.nodes->goal()].arrival.high;
    std::fill_n(offers.begin(), knots.count(), Offer());
    const auto try_at = [&](int gap, bool departs, double price) {
        int best = allowed.first_haul;
        double least = HUGE_VAL;
        for (int haul = allowed.first_haul; haul < allowed.end_haul; ++haul)
            if (const double cost = price * hauls[haul].weight - reward * hauls[haul].profit;
                cost < least) {
                least = cost;
                best = haul;
            }
        const auto [weight, profit] = hauls[best];
        const double load = departs ? knots.load(gap) - weight : knots.load(gap - 1);
        if (load < allowed.arrival.low || load > std::min(allowed.arrival.high, heaviest - weight))
            return;
        const bool is_inside = weight <= knots.width(gap);
        offer(offers[departs ? gap : gap - 1],
              {along(curves.before, -1, is_inside ? gap : knots.place(load).gap, load) +
                   along(curves.after, 1, is_inside ? gap : knots.place(load + weight).gap,
                         load + weight) -
                   reward * profit,
               best, load});
    };
    for (int gap = 1; gap < knots.count() && allowed.first_haul < allowed.end_haul; ++gap) {
        try_at(gap, false,
               (curves.after[gap] - curves.after[gap - 1] + bulge_[gap]) * per_width_[gap]);
        try_at(gap, true,
               (curves.before[gap - 1] - curves.before[gap] - bulge_[gap]) * per_width_[gap]);
    }
}

/// The cost is a parabola between any two arrivals that bring either load to a knot.
void Tariff::cheapest_stops(int node, Offers& offers) const {
    const Knots& knots = blend_.knots;
    const int last_gap = knots.count() - 1;
    const Curves curves = curves_at(node);
    std::fill_n(offers.begin(), knots.count(), Offer());
    const auto curvature = [&](int gap) { return bulge_[gap] * per_width_[gap] * per_width_[gap]; };

    const Allowance& allowed = blend_.allowed[node];
    const double heaviest = blend_.allowed[blend_.nodes->goal()].arrival.high;
    const int first_gap = knots.place(allowed.arrival.low).gap;
    for (int haul = allowed.first_haul; haul < allowed.end_haul; ++haul) {
        const double weight = blend_.nodes->hauls[node][haul].weight;
        const double earned = reward * blend_.nodes->hauls[node][haul].profit;
        const double latest = std::min(allowed.arrival.high, heaviest - weight);
        double load = allowed.arrival.low;
        if (load > latest)
            break;
        int gap = first_gap;
        int next_gap = knots.place(load + weight).gap;
        const auto cost_at = [&](double arrival) {
            return along(curves.before, -1, gap, arrival) +
                   along(curves.after, 1, next_gap, arrival + weight) - earned;
        };
        double cost = cost_at(load);
        offer(offers[gap - 1], {cost, haul, load});
        while (load < latest) {
            const double arrival_bend = knots.load(gap);
            const double departure_bend = knots.load(next_gap) - weight;
            const double end = std::min({arrival_bend, departure_bend, latest});
            const double end_cost = cost_at(end);
            if (gap != next_gap)
                if (const auto lowest = vertex(cost, end_cost,
                                               (curvature(gap) - curvature(next_gap)) *
                                                   (end - load) * (end - load)))
                    offer(offers[gap],
                          {lowest->second, haul, std::lerp(load, end, on_grid(lowest->first))});
            offer(offers[end == departure_bend ? next_gap : gap], {end_cost, haul, end});
            gap += end == arrival_bend && gap < last_gap ? 1 : 0;
            next_gap += end == departure_bend && next_gap < last_gap ? 1 : 0;
            load = end;
            cost = end_cost;
        }
    }
}

void Tariff::cheapest_endings(LoadRange range, Offers& offers) const {
    const Knots& knots = blend_.knots;
    offers.fill({});
    const std::span<const double> potential = arriving[blend_.nodes->goal()];
    const auto cost_at = [&](int gap, double load) {
        const double share = (load - knots.load(gap - 1)) * per_width_[gap];
        return std::lerp(potential[gap - 1] - weight_cost_[gap - 1],
                         potential[gap] - weight_cost_[gap], share) -
               bulge_[gap] * share * (1 - share);
    };
    for (int gap = 1; gap < knots.count(); ++gap) {
        const double low = std::max(knots.load(gap - 1), range.low);
        const double high = std::min(knots.load(gap), range.high);
        if (low > high)
            continue;
        offer(offers[gap - 1], {cost_at(gap, low), 0, low});
        offer(offers[gap], {cost_at(gap, high), 0, high});
        const double share = (high - low) * per_width_[gap];
        if (const auto lowest =
                vertex(cost_at(gap, low), cost_at(gap, high), bulge_[gap] * share * share))
            offer(offers[gap], {lowest->second, 0, std::lerp(low, high, on_grid(lowest->first))});
    }
}

} // namespace ttp::bounds::layers
