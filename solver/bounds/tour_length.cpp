#include "solver/bounds/tour_length.hpp"

#include "solver/model/neighbours.hpp"

#include <boost/pending/disjoint_sets.hpp>

#include <array>
#include <queue>

namespace ttp::bounds {
namespace {

constexpr struct TreeTuning {
    std::size_t candidate_edges = 5; ///< at each site; those of each proven tree are added
    // A direction keeps some of the last one, which damps the zigzag of subgradients.
    double old_direction = 0.6;
    double new_direction = 0.4;
    double first_step = 0.5; ///< in average edges
    double last_step = 0.01; ///< of the first
    /// Shares of the budget at which a tree over all pairs is found, which is dear.
    std::array<double, 5> checkpoints{0.1, 0.25, 0.5, 0.75, 1.0};

    // Finding nearest neighbours cannot be interrupted, so it is done only where it is quick.
    int most_quick_points = 40'000;
    int most_quick_rows = 1'000;
} tree_tuning;

/// Raises the penalty of sites with more than two edges in the cheapest 1-tree, and lowers that of
/// leaves. It steps on a few candidate edges; only prove() looks at all of them.
class TreeAscent {
public:
    TreeAscent(const SiteData& sites, const BallTree& balls, const NearGraph& graph)
        : sites_(sites), balls_(balls), candidates_(sites.count()), penalty_(sites.count()),
          direction_(sites.count()), degree_(sites.count()) {
        for (const Edge& edge : graph.edges)
            if (std::min(candidates_[edge.from].size(), candidates_[edge.to].size()) <
                tree_tuning.candidate_edges)
                add_candidate(edge);
    }

    /// Raises `best` to the bound under the present penalties. False if the run has stopped.
    bool prove(TourLength& best) {
        const auto tree = balls_.spanning_tree(penalty_);
        if (!tree)
            return false;
        for (const Edge& edge : *tree)
            add_candidate(edge);
        std::vector<Edge> edges;
        const Distance length = one_tree(&edges);
        if (best.penalty.empty())
            best.plain_tree = edges;
        if (length > best.length || best.penalty.empty())
            best = {std::max(length, 0.0), penalty_, std::move(edges), std::move(best.plain_tree)};
        return true;
    }

    void step(double size) {
        for (int site = 0; site < sites_.count(); ++site) {
            direction_[site] = tree_tuning.old_direction * direction_[site] +
                               tree_tuning.new_direction * (degree_[site] - 2);
            penalty_[site] += size * direction_[site];
        }
        one_tree();
    }

private:
    struct Link {
        int to;
        Distance length;
    };

    void add_candidate(const Edge& edge) {
        std::vector<Link>& links = candidates_[edge.from];
        if (std::ranges::find(links, edge.to, &Link::to) != links.end())
            return;
        links.push_back({edge.to, edge.length});
        candidates_[edge.to].push_back({edge.from, edge.length});
    }

    /// Prim's algorithm. Returns the last site reached, which is a leaf.
    int span(std::vector<Link>& parent) const {
        using Entry = std::pair<double, int>;
        const auto is_dearer = [](const Entry& a, const Entry& b) { return a.first > b.first; };
        std::priority_queue<Entry, std::vector<Entry>, decltype(is_dearer)> open(is_dearer);
        constexpr double reached = -HUGE_VAL;
        std::vector<double> cost(sites_.count(), HUGE_VAL);
        int last = 0;
        for (open.emplace(0, 0); !open.empty();) {
            const int site = open.top().second;
            open.pop();
            if (cost[site] == reached)
                continue;
            cost[site] = reached;
            last = site;
            for (const auto& [to, length] : candidates_[site])
                if (const double offer = length + penalty_[site] + penalty_[to]; offer < cost[to]) {
                    cost[to] = offer;
                    parent[to] = {site, length};
                    open.emplace(offer, to);
                }
        }
        return last;
    }

    /// A tour less the dearer edge at a leaf is a spanning tree, and that edge costs no less than
    /// the leaf's cheapest one outside the tree.
    Distance one_tree(std::vector<Edge>* edges = nullptr) {
        std::vector<Link> parent(sites_.count());
        const int leaf = span(parent);
        double closing = HUGE_VAL;
        int closing_to = 0;
        for (int site = 0; site < sites_.count(); ++site) {
            const double cost = sites_.distance(leaf, site) + penalty_[site];
            if (cost < closing && site != leaf && site != parent[leaf].to) {
                closing = cost;
                closing_to = site;
            }
        }
        for (int site = 1; edges && site < sites_.count(); ++site)
            edges->push_back({parent[site].to, site, parent[site].length});
        if (edges)
            edges->push_back({leaf, closing_to, sites_.distance(leaf, closing_to)});
        std::ranges::fill(degree_, 0);
        Distance length = sites_.distance(leaf, closing_to);
        ++degree_[leaf];
        ++degree_[closing_to];
        for (int site = 1; site < sites_.count(); ++site) {
            length += parent[site].length;
            ++degree_[site];
            ++degree_[parent[site].to];
        }
        for (int site = 0; site < sites_.count(); ++site)
            length += penalty_[site] * (degree_[site] - 2) -
                      rounding_margin * std::abs(penalty_[site]) * degree_[site];
        return length;
    }

    const SiteData& sites_;
    const BallTree& balls_;
    std::vector<std::vector<Link>> candidates_;
    std::vector<double> penalty_;
    std::vector<double> direction_;
    std::vector<int> degree_;
};

} // namespace

Distance quick_tour_length(const SiteData& sites) {
    if (sites.count() < 2)
        return 0;
    const Distance out_and_back = 2 * sites.home[sites.nearest_home_first.back()];
    if (sites.count() > (sites.model.metric().has_coordinates() ? tree_tuning.most_quick_points
                                                                : tree_tuning.most_quick_rows))
        return out_and_back;
    const Neighbours nearest(sites.model.metric(), sites.locations, 2);
    Distance legs = 0;
    for (int site = 0; site < sites.count(); ++site)
        legs += sites.distance(site, nearest.of(site).front()) +
                sites.distance(site, nearest.of(site).back());
    return std::max(out_and_back, legs / 2);
}

Distance forest_length(const NearGraph& graph) {
    boost::disjoint_sets_with_storage<> parts(graph.horizon.size());
    Distance length = 0;
    for (const Edge& edge : graph.edges)
        if (parts.find_set(edge.from) != parts.find_set(edge.to)) {
            parts.union_set(edge.from, edge.to);
            length += edge.length;
        }
    return length;
}

Distance saving_against_round_trip(const SiteData& sites, const Run& run) {
    const Model& model = sites.model;
    if (sites.is_open()) {
        Distance longest = 0;
        for (int site = 0; site < sites.count(); ++site)
            if (sites.start.value_or(site) == site)
                longest = std::max(longest, sites.distance(site, *sites.end));
        return longest * (1 + rounding_margin);
    }
    if (sites.start || sites.count() == model.location_count() || !sites.may_have_shortcuts())
        return 0;
    if (model.metric().has_coordinates())
        return 1; // by rounding
    std::vector<Distance> way_out(sites.count(), HUGE_VAL);
    for (LocationId outside = 0; outside < model.location_count(); ++outside) {
        if (std::ranges::binary_search(sites.locations, outside))
            continue;
        if (run.should_stop())
            return HUGE_VAL;
        for (int site = 0; site < sites.count(); ++site)
            way_out[site] = std::min(way_out[site], model.distance(outside, sites.locations[site]));
    }
    Distance saving = 0;
    for (int a = 0; a < sites.count(); ++a)
        for (int b = 0; b < a; ++b)
            saving = std::max(saving, sites.distance(a, b) - way_out[a] - way_out[b]);
    return saving;
}

TourLength held_karp(const SiteData& sites, const BallTree& balls, const NearGraph& graph,
                     StageBudget budget) {
    TourLength best;
    if (sites.count() < 3)
        return best;
    TreeAscent ascent(sites, balls, graph);
    if (!ascent.prove(best))
        return best;
    const double first_step = tree_tuning.first_step * best.length / sites.count();
    for (const double checkpoint : tree_tuning.checkpoints) {
        if (budget.is_spent())
            break;
        do {
            ascent.step(first_step * std::pow(tree_tuning.last_step, budget.progress()));
            budget.spend(1);
        } while (budget.progress() < checkpoint && !budget.is_spent());
        if (!ascent.prove(best))
            break;
    }
    return best;
}

} // namespace ttp::bounds
