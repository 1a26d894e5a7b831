#pragma once

#include "solver/bounds/ball_tree.hpp"
#include "solver/bounds/layers/meter.hpp"

namespace ttp::bounds::layers {

/// One way to rob a node.
struct Haul {
    double weight = 0;
    double profit = 0;
};

/// A request as the layers see it: a path from an origin to a goal over some of the other nodes.
/// Every tour has such a path that is no slower and no poorer.
///
/// A node is a site's place in the ball tree's order, and the origin and the goal come last. Where
/// the thief may choose an end, all its legs are free. The items at an end are never carried,
/// unless all must be taken.
class Nodes {
public:
    /// It is of no use if the run stops meanwhile.
    Nodes(const SiteData& sites, const BallTree& balls, const NearGraph& graph,
          std::span<const Edge> tree, const Run& run);

    int count() const { return sites.count() + 2; }
    int origin() const { return sites.count(); }
    int goal() const { return sites.count() + 1; }
    Distance distance(int a, int b) const;

    /// What the hauls must bring for a profit; may be negative.
    double needed(Profit profit) const { return static_cast<double>(profit - free_profit_); }
    /// No path with this profit ends lighter.
    double least_final_load(Profit profit) const;
    /// About how many nodes a good path with this profit stops at; at least 1.
    double usual_stops(Profit profit) const;

    const SiteData& sites;
    const BallTree& balls;
    std::vector<int> inner;   ///< the nodes that are no end
    std::vector<int> node_of; ///< for each site
    /// For each node, ascending in weight and in profit. Where a tour may stop without collecting,
    /// the first is empty.
    std::vector<std::vector<Haul>> hauls;
    Weight first_load = 0;
    Weight last_load = 0;            ///< the heaviest that is carried
    std::vector<Distance> usual_leg; ///< for each node
    std::vector<std::pair<int, int>> short_legs;
    /// Groups of inner nodes that lie far from all others, each in ascending order.
    std::vector<std::vector<int>> clusters;

private:
    struct Step {
        Haul total;
        int stops = 0;
    };

    void list_hauls(Meter& meter);
    void pack_greedily();
    void choose_legs(const NearGraph& graph, std::span<const Edge> tree);
    void find_clusters(std::span<const Edge> tree);
    std::vector<Step>::const_iterator step_reaching(Profit profit) const;

    std::vector<Step> greedy_; ///< the fractional knapsack over all hauls
    Profit free_profit_ = 0;
};

} // namespace ttp::bounds::layers
