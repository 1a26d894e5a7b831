#include "solver/bounds/layers/branching.hpp"

#include "solver/bounds/layers/rounding.hpp"

#include <cmath>
#include <map>
#include <numeric>

namespace ttp::bounds::layers {
namespace {

constexpr struct BranchingTuning {
    // Rounds; the first and the last firmness; new knots.
    Ascent root{120, 5, 0.6, 2};
    Ascent child{14, 2, 0.1, 1};
    // In about nanoseconds.
    double root_polish = 3e7;
    double child_polish = 1.2e7;

    double close_enough = 0.995; ///< of the time; the rest is left to exact methods
    std::size_t most_cases = 400;

    // What a split promises, against one on whether a haul is taken.
    double timing_weight = 0.6;
    double final_load_weight = 0.4;
    double start_weight = 4;
    double least_promise = 1e-4;
} branching_tuning;

/// The first case keeps what lies up to the threshold at a node, and the second the rest.
struct Split {
    enum class By {
        haul, ///< where −1 is to skip the node
        load,
        start ///< whether the first stop is nearer to the node than to the farthest from it
    };

    double promise = 0;
    int node = -1;
    By by = By::haul;
    double threshold = 0;
};

/// A blend's values of one quantity.
struct Spread {
    std::vector<std::pair<double, double>> shares;

    double total() const {
        return sum([](double) { return 1.0; });
    }
    double mean() const {
        return sum([](double value) { return value; }) / std::max(total(), 1e-9);
    }
    double deviation() const {
        return sum([middle = mean()](double value) { return std::abs(value - middle); });
    }
    template <class Term>
    double sum(const Term& term) const {
        double result = 0;
        for (const auto& [value, share] : shares)
            result += share * term(value);
        return result;
    }
};

Spread arrivals_at(const Blend& blend, int node) {
    Spread arrivals;
    for (const Stop& stop : blend.stops[node])
        arrivals.shares.emplace_back(stop.arrival, stop.value);
    return arrivals;
}

/// It promises the time of the leg back to a free start, as far as that does not count yet.
Split split_by_start(const Blend& blend) {
    const Nodes& nodes = *blend.nodes;
    const Model& model = nodes.sites.model;
    if (nodes.sites.start || nodes.sites.end ||
        !(model.visits_all() || model.metric().obeys_triangle_inequality()))
        return {};
    const auto flow_on = [&](int arc) {
        return std::accumulate(blend.flow[arc].begin(), blend.flow[arc].end(), 0.0);
    };
    Split split{.by = Split::By::start};
    double most_flow = 0;
    for (const int out : blend.arcs_from[nodes.origin()]) {
        const int first = blend.arcs[out].to;
        if (first == nodes.goal() || !blend.allowed[first].may_be_first || flow_on(out) == 0)
            continue;
        if (flow_on(out) > most_flow) {
            most_flow = flow_on(out);
            split.node = first;
        }
        for (const int back : blend.arcs_from[nodes.goal()])
            if (const int last = blend.arcs[back].to; last != nodes.origin())
                split.promise += flow_on(out) * flow_on(back ^ 1) *
                                 (nodes.distance(last, first) - blend.allowed[last].way_back);
    }
    split.promise *=
        branching_tuning.start_weight * blend.knots.slowdowns().front() / blend.aim.time;
    return split;
}

void limit_start(Blend& blend, int pole, bool is_near) {
    const Nodes& nodes = *blend.nodes;
    std::vector<int> firsts = nodes.inner;
    std::erase_if(firsts, [&](int node) { return !blend.allowed[node].may_be_first; });
    const int far_pole =
        std::ranges::max(firsts, {}, [&](int node) { return nodes.distance(pole, node); });
    for (const int node : firsts)
        blend.allowed[node].may_be_first =
            (nodes.distance(node, pole) <= nodes.distance(node, far_pole)) == is_near;
    std::erase_if(firsts, [&](int node) { return !blend.allowed[node].may_be_first; });
    if (!firsts.empty())
        for (const int node : nodes.inner) {
            const auto way = [&](int first) {
                return first == node ? 0 : nodes.distance(node, first);
            };
            blend.allowed[node].way_back = way(std::ranges::min(firsts, {}, way));
        }
}

Split best_split(const Blend& blend) {
    const Nodes& nodes = *blend.nodes;
    const BranchingTuning& tuning = branching_tuning;
    Split best{tuning.least_promise};
    const auto consider = [&best](const Split& split) {
        best = split.promise > best.promise ? split : best;
    };
    consider(split_by_start(blend));
    const Spread final_loads = arrivals_at(blend, nodes.goal());
    const double load = std::max(final_loads.mean(), 1.0);
    consider({tuning.final_load_weight * final_loads.deviation() / load, nodes.goal(),
              Split::By::load, final_loads.mean()});
    const double reward = blend.reward.mean / blend.aim.profit_unit() / blend.aim.stops;
    for (const int node : nodes.inner) {
        const std::vector<Haul>& hauls = nodes.hauls[node];
        const Spread arrivals = arrivals_at(blend, node);
        Spread profits{
            {{0, blend.allowed[node].may_skip ? std::max(1 - arrivals.total(), 0.0) : 0}}};
        double weight = 0;
        for (const Stop& stop : blend.stops[node]) {
            profits.shares.emplace_back(hauls[stop.haul].profit, stop.value);
            weight += stop.value * hauls[stop.haul].weight;
        }
        const auto poorer =
            std::ranges::upper_bound(hauls, profits.mean(), {}, &Haul::profit) - hauls.begin();
        consider(
            {reward * profits.deviation(), node, Split::By::haul, static_cast<double>(poorer - 1)});
        const double size = weight / load + arrivals.total() / blend.aim.stops;
        consider({tuning.timing_weight * size * arrivals.deviation() / load, node, Split::By::load,
                  arrivals.mean()});
    }
    return best;
}

void drop_forbidden_stops(Blend& blend) {
    const Nodes& nodes = *blend.nodes;
    const double heaviest = blend.allowed[nodes.goal()].arrival.high;
    for (int node = 0; node < nodes.count(); ++node)
        std::erase_if(blend.stops[node], [&, &allowed = blend.allowed[node]](const Stop& stop) {
            return stop.arrival < allowed.arrival.low || stop.arrival > allowed.arrival.high ||
                   (node != nodes.goal() &&
                    (stop.haul < allowed.first_haul || stop.haul >= allowed.end_haul ||
                     stop.arrival + nodes.hauls[node][stop.haul].weight > heaviest));
        });
}

/// Loads are whole numbers, so the two cases leave nothing out.
Blend case_of(Blend blend, const Split& split, bool is_first) {
    if (split.by == Split::By::start) {
        limit_start(blend, split.node, is_first);
        return blend;
    }
    Allowance& allowed = blend.allowed[split.node];
    const double threshold = std::floor(split.threshold);
    if (!is_first)
        allowed.may_skip = false;
    if (split.by == Split::By::load && is_first)
        allowed.arrival.high = std::min(allowed.arrival.high, threshold);
    else if (split.by == Split::By::load)
        allowed.arrival.low = std::max(allowed.arrival.low, threshold + 1);
    else if (is_first)
        allowed.end_haul = std::min(allowed.end_haul, static_cast<int>(threshold) + 1);
    else
        allowed.first_haul = std::max(allowed.first_haul, static_cast<int>(threshold) + 1);
    drop_forbidden_stops(blend);
    return blend;
}

} // namespace

Time branch_and_bound(Blend root, StageBudget& budget, const Polish& polish,
                      const std::function<void(const Bound&)>& at_root, const Run& run) {
    const BranchingTuning& tuning = branching_tuning;
    const Aim aim = root.aim;
    Time enough = tuning.close_enough * aim.time;
    std::multimap<Time, Blend> open;
    Time closed = aim.time; // the least bound of a case that needs no more work
    const auto work_on = [&](Blend blend, const Ascent& ascent, double polish_work, Time least) {
        if (!budget.is_spent())
            ascend(blend, ascent, budget, run, [&](const Bound& bound) {
                if (&ascent == &tuning.root)
                    at_root(bound);
                least = std::max(least, bound.time_for(aim.profit));
                return least < enough;
            });
        if (polish && least < enough && !budget.is_spent()) {
            enough = tuning.close_enough * polish(sketch_of(blend), polish_work);
            budget.spend(polish_work);
        }
        if (least < enough)
            open.emplace(least, std::move(blend));
        else
            closed = std::min(closed, least);
    };
    work_on(std::move(root), tuning.root, tuning.root_polish, 0);
    while (!open.empty() && open.size() < tuning.most_cases && !budget.is_spent() &&
           !run.should_stop()) {
        const Split split = best_split(open.begin()->second);
        if (split.node < 0 || open.begin()->first >= enough)
            break;
        const auto weakest = open.extract(open.begin());
        for (const bool is_first : {true, false})
            work_on(case_of(weakest.mapped(), split, is_first), tuning.child, tuning.child_polish,
                    weakest.key());
    }
    return open.empty() ? closed : std::min(closed, open.begin()->first);
}

} // namespace ttp::bounds::layers
