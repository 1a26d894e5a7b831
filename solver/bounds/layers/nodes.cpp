#include "solver/bounds/layers/nodes.hpp"

#include "solver/bounds/packings.hpp"

#include <boost/pending/disjoint_sets.hpp>

#include <numeric>

namespace ttp::bounds::layers {
namespace {

constexpr struct NodeTuning {
    std::size_t most_hauls = 96; ///< at a node; past that, those of like weight are merged
    std::size_t short_legs = 4;  ///< at each node
    /// A cluster's way out is this many times the mean leg of its spanning tree.
    double cluster_gap = 2;
    double cluster_growth = 1.15; ///< of size or way out, from one cluster to the next around it
    double haul_work = 30;        ///< in about nanoseconds
} node_tuning;

/// The steps from no haul to the richest along the upper hull of a node's hauls.
std::vector<Haul> hull_steps(std::span<const Haul> hauls) {
    std::vector<Haul> steps;
    Haul before;
    for (const Haul& haul : hauls) {
        Haul step{haul.weight - before.weight, haul.profit - before.profit};
        for (; !steps.empty() &&
               steps.back().profit * step.weight <= step.profit * steps.back().weight;
             steps.pop_back())
            step = {step.weight + steps.back().weight, step.profit + steps.back().profit};
        steps.push_back(step);
        before = haul;
    }
    return steps;
}

} // namespace

Nodes::Nodes(const SiteData& sites, const BallTree& balls, const NearGraph& graph,
             std::span<const Edge> tree, const Run& run)
    : sites(sites), balls(balls), node_of(sites.count()), hauls(count()), usual_leg(count()) {
    for (int node = 0; node < sites.count(); ++node) {
        node_of[balls.order()[node]] = node;
        if (!sites.is_an_end(balls.order()[node]))
            inner.push_back(node);
    }
    Meter meter(run);
    list_hauls(meter);
    if (meter.is_stopped())
        return;
    pack_greedily();
    choose_legs(graph, tree);
    find_clusters(tree);
}

void Nodes::list_hauls(Meter& meter) {
    std::vector<std::vector<Item>> packings(count());
    for (const int node : inner)
        packings[node].resize(sites.all_visited ? 1 : 0);
    for (const Item& item : sites.items) {
        std::vector<Item>& here = packings[node_of[item.location]];
        if (sites.is_an_end(item.location)) {
            free_profit_ += item.profit;
            first_load +=
                sites.items_fixed && !sites.is_robbed_last(item.location) ? item.weight : 0;
            continue;
        }
        if (!meter.spend(node_tuning.haul_work * static_cast<double>(here.size())))
            return;
        last_load += item.weight;
        if (sites.items_fixed)
            here.front().weight += item.weight;
        else
            add_to_packings(here, item, sites.heaviest_load,
                            here.size() < node_tuning.most_hauls
                                ? 1
                                : here.back().weight / static_cast<Weight>(node_tuning.most_hauls) +
                                      1);
    }
    last_load = std::min(first_load + last_load, sites.heaviest_load);
    for (const int node : inner)
        for (const Item& packing : packings[node])
            hauls[node].push_back(
                {static_cast<double>(packing.weight), static_cast<double>(packing.profit)});
}

void Nodes::pack_greedily() {
    std::vector<Step> steps;
    for (const int node : inner) {
        int is_first = 1;
        for (const Haul& step : hull_steps(hauls[node]))
            if (step.profit > 0)
                steps.push_back({step, std::exchange(is_first, 0)});
    }
    std::ranges::stable_sort(
        steps, {}, [](const Step& step) { return step.total.weight / step.total.profit; });
    greedy_ = {{}};
    for (const auto& [step, stops] : steps) {
        const Step before = greedy_.back();
        greedy_.push_back({{before.total.weight + step.weight, before.total.profit + step.profit},
                           before.stops + stops});
    }
}

void Nodes::choose_legs(const NearGraph& graph, std::span<const Edge> tree) {
    const auto join = [&](const Edge& edge) {
        for (const auto& [from, to] :
             {std::pair(edge.from, edge.to), std::pair(edge.to, edge.from)}) {
            if (!sites.is_an_end(from) && !sites.is_an_end(to) && from < to)
                short_legs.emplace_back(node_of[from], node_of[to]);
            if (from == sites.start && !sites.is_an_end(to))
                short_legs.emplace_back(origin(), node_of[to]);
            if (from == sites.end && !sites.is_an_end(to))
                short_legs.emplace_back(goal(), node_of[to]);
        }
    };
    std::vector<std::size_t> seen(sites.count());
    for (const Edge& edge : graph.edges) {
        if (std::min(seen[edge.from], seen[edge.to]) < node_tuning.short_legs)
            join(edge);
        for (const int site : {edge.from, edge.to})
            if (seen[site]++ < node_tuning.short_legs)
                usual_leg[node_of[site]] +=
                    edge.length / static_cast<double>(node_tuning.short_legs);
    }
    std::ranges::for_each(tree, join);
    std::ranges::sort(short_legs); // for the cache
    for (const int node : inner) {
        if (!sites.start)
            short_legs.emplace_back(origin(), node);
        if (!sites.end)
            short_legs.emplace_back(goal(), node);
    }
    usual_leg[origin()] = usual_leg[goal()] =
        std::accumulate(usual_leg.begin(), usual_leg.end(), 0.0) / sites.count();
}

/// Single linkage, with the ends kept out of every group.
void Nodes::find_clusters(std::span<const Edge> tree) {
    struct Group {
        std::vector<int> members;
        Distance length = 0;
        double noted_size = 0;
        Distance noted_gap = 0;
    };
    std::vector<Edge> edges(tree.begin(), tree.end());
    std::ranges::stable_sort(edges, {}, &Edge::length);
    boost::disjoint_sets_with_storage<> parts(sites.count());
    std::vector<Group> groups(sites.count());
    for (const int node : inner)
        groups[balls.order()[node]].members = {node};
    for (const auto& [from, to, length] : edges) {
        Group* one = &groups[parts.find_set(from)];
        Group* other = &groups[parts.find_set(to)];
        if (one == other)
            continue;
        for (Group* group : {one, other}) {
            const auto size = static_cast<double>(group->members.size());
            if (size < 3 || length * (size - 1) <= node_tuning.cluster_gap * group->length ||
                (size < node_tuning.cluster_growth * group->noted_size &&
                 length < node_tuning.cluster_growth * group->noted_gap))
                continue;
            std::ranges::sort(clusters.emplace_back(group->members));
            group->noted_size = size;
            group->noted_gap = length;
        }
        if (one->members.size() < other->members.size())
            std::swap(one, other);
        Group joined = std::move(*one);
        joined.members.insert(joined.members.end(), other->members.begin(), other->members.end());
        joined.length += other->length + length;
        parts.union_set(from, to);
        groups[parts.find_set(from)] = std::move(joined);
    }
}

Distance Nodes::distance(int a, int b) const {
    const auto site_of = [this](int node) {
        return node == origin() ? sites.start : node == goal() ? sites.end : balls.order()[node];
    };
    const std::optional<int> from = site_of(a);
    const std::optional<int> to = site_of(b);
    return from && to ? sites.distance(*from, *to) : 0;
}

std::vector<Nodes::Step>::const_iterator Nodes::step_reaching(Profit profit) const {
    return std::ranges::lower_bound(greedy_.begin(), greedy_.end() - 1, needed(profit), {},
                                    [](const Step& step) { return step.total.profit; });
}

double Nodes::least_final_load(Profit profit) const {
    if (sites.items_fixed)
        return static_cast<double>(last_load);
    const auto enough = step_reaching(profit);
    if (enough == greedy_.begin())
        return 0;
    const Haul& before = (enough - 1)->total;
    const double share =
        std::min((needed(profit) - before.profit) / (enough->total.profit - before.profit), 1.0);
    return (before.weight + share * (enough->total.weight - before.weight)) * (1 - rounding_margin);
}

double Nodes::usual_stops(Profit profit) const {
    return std::max<double>(sites.all_visited ? inner.size() : step_reaching(profit)->stops, 1);
}

} // namespace ttp::bounds::layers
