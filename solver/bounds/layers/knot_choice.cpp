#include "solver/bounds/layers/knot_choice.hpp"

#include <array>
#include <cmath>

namespace ttp::bounds::layers {
namespace {

constexpr struct KnotChoiceTuning {
    double widening = 1.8; ///< from one knot to the next, past the likely load
    int most_far_knots = 5;
    double least_last_gap = 0.3; ///< of a widening
    int most_first_knots = 16;

    double blending_loss = 0.02; ///< of f's rise across a gap
    // Shares of the time. A gap that loses less is not split, at first and later.
    double first_loss = 0.006;
    double least_loss = 0.004;
    double even_departures = 0.01; ///< on both sides of a knot, in case it has no real ones
} knot_choice_tuning;

using ByKnot = std::array<double, Knots::most + 1>;

/// The time lost in the worst gap, given the distance under its loads, and the load to split at.
template <class Length>
std::pair<double, double> worst_loss(const Knots& knots, const Length& length_in) {
    std::pair<double, double> worst{0, 0};
    for (int gap = 1; gap < knots.count(); ++gap)
        if (const std::optional<Knots::Loss> loss = knots.loss(gap))
            worst =
                std::max(worst, {length_in(gap) *
                                     (loss->sag + knot_choice_tuning.blending_loss * loss->rise),
                                 loss->best_split});
    return worst;
}

/// The distance at each knot is shared between its two gaps as the departures near it are.
ByKnot distances_by_gap(const Blend& blend, const ByKnot& at_knot) {
    ByKnot below;
    below.fill(knot_choice_tuning.even_departures);
    ByKnot above = below;
    below.front() = above[blend.knots.count() - 1] = 0;
    for (const int node : blend.nodes->inner)
        for (const Stop& stop : blend.stops[node]) {
            const auto [gap, share] =
                blend.knots.place(stop.arrival + blend.nodes->hauls[node][stop.haul].weight);
            above[gap - 1] += stop.value * (1 - share);
            below[gap] += stop.value * share;
        }
    ByKnot in_gap{};
    for (int knot = 0; knot < blend.knots.count(); ++knot) {
        const double share_below = below[knot] / (below[knot] + above[knot]);
        in_gap[knot] += at_knot[knot] * share_below;
        in_gap[knot + 1] += at_knot[knot] * (1 - share_below);
    }
    return in_gap;
}

} // namespace

Knots first_knots(const Nodes& nodes, double likely_load) {
    const KnotChoiceTuning& tuning = knot_choice_tuning;
    Knots knots(nodes.sites.model, nodes.first_load, nodes.last_load);
    const double widening = std::max(
        tuning.widening, std::pow(knots.last_load() / likely_load, 1.0 / tuning.most_far_knots));
    for (int far = 0;
         likely_load * std::pow(widening, far + tuning.least_last_gap) < knots.last_load(); ++far)
        knots.add(likely_load * std::pow(widening, far));
    // As if the distance were spread evenly over the likely loads.
    const auto length_in = [&](int gap) {
        return knots.load(gap - 1) + 1 < likely_load ? knots.width(gap) : 0;
    };
    while (knots.count() < tuning.most_first_knots) {
        double time = 0;
        for (int gap = 1; gap < knots.count(); ++gap)
            time += length_in(gap) * (knots.slowdowns()[gap - 1] + knots.slowdowns()[gap]) / 2;
        const auto [loss, load] = worst_loss(knots, length_in);
        if (loss <= tuning.first_loss * time || !knots.add(load))
            break;
    }
    return knots;
}

void refine_knots(Blend& blend, int count) {
    const Knots old = blend.knots;
    ByKnot at_knot{};
    double time = 0;
    for (std::size_t arc = 0; arc < blend.arcs.size(); ++arc)
        for_each_knot(blend.in_use[arc], [&](int knot) {
            const Distance length = blend.flow[arc][knot] * blend.arcs[arc].length;
            at_knot[knot] += length;
            time += length * old.slowdowns()[knot];
        });
    const ByKnot in_gap = distances_by_gap(blend, at_knot);
    const auto length_in = [&](int gap) {
        const int whole = old.place(blend.knots.load(gap - 1)).gap;
        return in_gap[whole] * blend.knots.width(gap) / old.width(whole);
    };
    for (; count > 0; --count)
        if (const auto [loss, load] = worst_loss(blend.knots, length_in);
            loss > knot_choice_tuning.least_loss * time)
            blend.add_knot(load);
}

} // namespace ttp::bounds::layers
