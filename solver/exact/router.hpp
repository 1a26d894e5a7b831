#pragma once

#include "solver/exact/subset_table.hpp"

namespace ttp::exact {

/// Lower bounds on the time of the beginning of a tour, which add up: the length of the shortest
/// path at the empty slowdown, and the least time that the load adds to that.
struct RoadMap {
    const SiteGraph& graph;
    const Model& model;
    std::vector<Set> nodes_at;            ///< for each stop, its nodes in `loads`; at least one
    const SubsetTable* loads = nullptr;   ///< over the nodes
    const SubsetTable* lengths = nullptr; ///< over the stops; null if `loads` has the whole time
    double empty_slowdown = 0;
    Weight first_load = 0; ///< taken at the start before leaving
};

struct Route {
    std::vector<LocationId> tour;
    Time time = 0;
};

/// Finds the fastest order for a packing, by branch and bound from the end of the tour: the heavy
/// legs are fixed first, and the map bounds the light rest closely. For use by one thread.
class Router {
public:
    Router(const RoadMap& map, const Run& run);

    /// Unset if no tour beats the cutoff. If the run stops, the route may not be the fastest.
    std::optional<Route> fastest(Set packing, Time cutoff);
    bool stopped() const { return stopped_; }

private:
    struct Ending {
        std::uint64_t key = 0;
        Time time = 0;
    };

    /// Tries each of the `stops` as the one before `next`, from which the rest takes `time`.
    void extend(Set stops, Set nodes, int next, Time time);
    bool is_fastest_ending(Set stops, int next, Time time);
    void record(Time time);

    const RoadMap& map_;
    const Run& run_;
    std::vector<Ending> endings_; ///< a cache, by hash
    std::vector<int> path_;       ///< the stops chosen so far, last first
    Set packing_ = 0;
    Time cutoff_ = 0;
    std::optional<Route> best_;
    std::size_t steps_ = 0;
    bool stopped_ = false;
};

} // namespace ttp::exact
