#include "solver/bounds/layers/blend.hpp"

#include <cmath>

namespace ttp::bounds::layers {
namespace {

/// In the aim's unit, for the longest leg. Dearer ones would not fit single precision.
constexpr double dearest_leg = 1e12;

Multiplier between(const Multiplier& low, const Multiplier& high, double share, double factor = 1) {
    const auto mix = [&](float a, float b) {
        return static_cast<float>(factor * std::lerp(a, b, share));
    };
    return {mix(low.value, high.value), mix(low.mean, high.mean)};
}

} // namespace

Blend::Blend(const Nodes& nodes, const Aim& aim, Knots first_knots)
    : nodes(&nodes), aim(aim), knots(std::move(first_knots)), allowed(nodes.count()),
      arcs_from(nodes.count()), flow(0, knots.count()), stops(nodes.count()),
      departures(nodes.count(), knots.count()), climbs(departures),
      arriving(nodes.count(), knots.count()), leaving(arriving), fees(nodes.count()),
      prices(knots.count()) {
    const LoadRange any{static_cast<double>(nodes.first_load),
                        static_cast<double>(nodes.last_load)};
    for (const int node : nodes.inner)
        allowed[node] = {!nodes.sites.all_visited, 0, static_cast<int>(nodes.hauls[node].size()),
                         any};
    allowed[nodes.goal()].arrival = any;
    for (const auto& [a, b] : nodes.short_legs)
        add_leg(a, b);
}

void Blend::add_leg(int a, int b) {
    if (arcs_from[b].size() < arcs_from[a].size())
        std::swap(a, b);
    if (std::ranges::any_of(arcs_from[a], [&](int arc) { return arcs[arc].to == b; }))
        return;
    const Distance length = nodes->distance(a, b);
    for (const auto& [from, to] : {std::pair(a, b), std::pair(b, a)}) {
        arcs_from[from].push_back(static_cast<int>(arcs.size()));
        arcs.push_back({from, to, length});
    }
    flow.resize(arcs.size());
    in_use.resize(arcs.size());
}

/// The multipliers go on meaning nearly what they did.
void Blend::add_knot(double load) {
    const std::optional<Knots::Place> place = knots.add(load);
    if (!place)
        return;
    const int knot = place->gap;
    const double share = place->share;
    for (PerKnot<Multiplier>* potentials : {&arriving, &leaving})
        potentials->insert_knot(knot, [&](const Multiplier& low, const Multiplier& high) {
            return between(low, high, share);
        });
    for (PerKnot<float>* flows : {&flow, &departures, &climbs})
        flows->insert_knot(knot, [](float, float) { return 0.0F; });
    std::ranges::fill(in_use, 0);
    const auto [low, high] = prices[knot];
    prices[knot] = {between(low, high, share, 1 - share), between(low, high, 1, 1 - share)};
    prices.insert(prices.begin() + knot,
                  {between(low, high, 0, share), between(low, high, share, share)});
    for (CutFamily& family : families) {
        std::vector<WindowCut> wider;
        for (WindowCut& cut : family.cuts) {
            auto& [first, last] = cut.window;
            const bool begins_here = first == knot;
            const bool ends_here = last == knot - 1;
            first += first >= knot ? 1 : 0;
            last += last >= knot ? 1 : 0;
            if (!begins_here && !ends_here)
                continue;
            const double part = begins_here ? share : 1 - share;
            WindowCut& other = wider.emplace_back(cut);
            (begins_here ? other.window.first : other.window.last) = knot;
            other.price = between(cut.price, cut.price, 0, part);
            cut.price = between(cut.price, cut.price, 0, 1 - part);
        }
        family.cuts.insert(family.cuts.end(), wider.begin(), wider.end());
    }
}

std::vector<double> Blend::slowdowns() const {
    const Distance longest = std::max(2 * nodes->balls.balls().front().radius, 1e-100);
    std::vector<double> costs;
    for (const double slowdown : knots.slowdowns())
        costs.push_back(std::min(slowdown / aim.time_unit(), dearest_leg / longest));
    return costs;
}

void Blend::average(float share) {
    const auto follow = [share](Multiplier& multiplier) {
        multiplier.mean += share * (multiplier.value - multiplier.mean);
    };
    for (const std::span<Multiplier> multipliers : {arriving.all(), leaving.all(), std::span(fees)})
        std::ranges::for_each(multipliers, follow);
    for (auto& [low, high] : prices) {
        follow(low);
        follow(high);
    }
    follow(reward);
    for (CutFamily& family : families)
        for (WindowCut& cut : family.cuts)
            follow(cut.price);
}

void Blend::tally() {
    std::ranges::fill(departures.all(), 0.0F);
    std::ranges::fill(climbs.all(), 0.0F);
    for (const int node : nodes->inner)
        for (const Stop& stop : stops[node]) {
            if (stop.value == 0)
                continue;
            const Knots::Place after =
                knots.place(stop.arrival + nodes->hauls[node][stop.haul].weight);
            departures[node][after.gap - 1] += static_cast<float>(stop.value * (1 - after.share));
            departures[node][after.gap] += static_cast<float>(stop.value * after.share);
            for_each_gap(knots.place(stop.arrival), after, [&](int gap, double low, double high) {
                climbs[node][gap] += static_cast<float>(stop.value * (high - low));
            });
        }
}

} // namespace ttp::bounds::layers
