#pragma once

#include "solver/bounds/site_data.hpp"

namespace ttp::bounds {

/// The short edges between sites, and a proof that all others are long.
struct NearGraph {
    std::vector<Edge> edges; ///< shortest first
    /// Every absent edge at a site is at least this long; infinite if none is absent.
    std::vector<Distance> horizon;
};

/// Nested balls of sites. Its searches are exact under every metric, need no table of all pairs,
/// and give up as soon as the run stops.
class BallTree {
public:
    /// The most sites in an innermost ball. Each such ball starts at a multiple of it in order().
    static constexpr int leaf_size = 8;

    struct Ball {
        int begin = 0; ///< in order()
        int end = 0;
        int centre = 0;
        Distance radius = 0;
        int first_half = 0; ///< the second follows it; 0 in a leaf
    };

    BallTree(const SiteData& sites, const Run& run);

    /// The sites, with near ones together.
    const std::vector<int>& order() const { return order_; }
    /// The first holds all sites, and each comes before its halves.
    const std::vector<Ball>& balls() const { return balls_; }
    /// No site in the ball is nearer than this, which may be negative.
    Distance gap(int site, int ball) const;

    /// Joins each site to its `count` nearest.
    std::optional<NearGraph> near_graph(int count) const;

    /// A minimum spanning tree when each edge also costs the penalties of its two ends.
    std::optional<std::vector<Edge>> spanning_tree(const std::vector<double>& penalty) const;

private:
    struct Forest;

    void split(std::size_t index);
    template <class Skip, class Visit>
    void search(int site, int ball, Distance least, const Skip& skip, const Visit& visit) const;
    void summarise(Forest& forest, const std::vector<double>& penalty) const;

    const SiteData& sites_;
    const Run& run_;
    Distance slack_; ///< by how much the triangle inequality may fail
    std::vector<int> order_;
    std::vector<Ball> balls_;
};

} // namespace ttp::bounds
