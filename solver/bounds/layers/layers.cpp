#include "solver/bounds/layers/layers.hpp"

#include "solver/bounds/layers/branching.hpp"
#include "solver/bounds/layers/first_blend.hpp"
#include "solver/bounds/layers/rounding.hpp"

namespace ttp::bounds::layers {
namespace {

constexpr struct LayerTuning {
    double first_firmness = 1.6;
    double last_firmness = 0.1;
    int new_knots = 2;

    // In about nanoseconds, for a round.
    double fixed_work = 2e5;
    double work_per_site = 1.1e4;
    double work_per_visited_site = 2.2e4;
    double work_per_table_entry = 3; ///< without the triangle inequality, a survey tries all pairs
} layer_tuning;

void raise_along(std::span<Tangent> tangents, const Bound& bound) {
    for (Tangent& known : tangents)
        if (const Time time = bound.time_for(known.profit);
            time > known.time && std::isfinite(time))
            known = {known.profit, time, bound.slope(), Source::layers};
}

} // namespace

double round_work(const SiteData& sites) {
    const double count = sites.count();
    const bool is_table = sites.model.metric().kind() == MetricKind::matrix;
    return layer_tuning.fixed_work +
           count * ((sites.all_visited ? layer_tuning.work_per_visited_site
                                       : layer_tuning.work_per_site) +
                    (is_table ? layer_tuning.work_per_table_entry * count : 0));
}

std::optional<Sketch> raise_tangents(const Map& map, const Aim& aim, int rounds, StageBudget budget,
                                     const Run& run, std::span<Tangent> tangents) {
    const Nodes nodes(map.sites, map.balls, map.graph, map.tree, run);
    if (nodes.inner.empty() || budget.is_spent() || run.should_stop())
        return std::nullopt;
    Blend blend = first_blend(nodes, aim);
    const Ascent ascent{rounds, layer_tuning.first_firmness, layer_tuning.last_firmness,
                        layer_tuning.new_knots};
    ascend(blend, ascent, budget, run, [&](const Bound& bound) {
        raise_along(tangents, bound);
        return true;
    });
    if (map.sites.all_visited || run.should_stop())
        return std::nullopt;
    return sketch_of(blend);
}

Time least_time_by_cases(const Map& map, const Aim& aim, StageBudget budget, const Polish& polish,
                         const Run& run, std::span<Tangent> tangents) {
    const Nodes nodes(map.sites, map.balls, map.graph, map.tree, run);
    if (nodes.inner.empty() || budget.is_spent() || run.should_stop())
        return 0;
    return branch_and_bound(
        first_blend(nodes, aim), budget, polish,
        [&](const Bound& bound) { raise_along(tangents, bound); }, run);
}

} // namespace ttp::bounds::layers
