#pragma once

#include "solver/bounds/layers/aim.hpp"
#include "solver/bounds/layers/knots.hpp"
#include "solver/bounds/layers/nodes.hpp"
#include "solver/bounds/layers/programme.hpp"

#include <unordered_map>

namespace ttp::bounds::layers {

struct LoadRange {
    double low = 0;
    double high = 0;
};

/// What a branch lets a path do at a node.
struct Allowance {
    bool may_skip = false;
    int first_haul = 0;
    int end_haul = 0; ///< past the last
    LoadRange arrival;
    // Where the thief chooses the start, a branch may limit the first stop. The way back to the
    // nearest such node then counts, under no load.
    bool may_be_first = true;
    Distance way_back = 0;
};

struct Stop {
    int haul = 0;
    float value = 0;
    double arrival = 0; ///< the load; at the goal, the final one
};

/// A path that leaves `member` under a load in the window also leaves the set under such a load,
/// unless its load climbs past the window at another member.
struct WindowCut {
    int member = 0;
    Window window;
    Multiplier price;
    float worth = 0; ///< about the cost of a way out
    int idle_turns = 0;
};

/// A set of inner nodes, and its cuts.
struct CutFamily {
    std::shared_ptr<const std::vector<int>> members; ///< ascending
    std::vector<int> exits;                          ///< the arcs that leave it
    std::uint64_t key = 0;
    std::vector<WindowCut> cuts;
};

/// The layers' linear programme as far as it is solved: a blend of paths, or of things that pass
/// for them, and the multipliers. Arcs, stops, cuts and knots are added as they prove useful.
struct Blend {
    /// The price of weight at the two ends of a gap, for all the gap's weight.
    struct GapPrice {
        Multiplier low;
        Multiplier high;
    };

    Blend(const Nodes& nodes, const Aim& aim, Knots knots);

    /// Adds an arc each way, unless they are there. Their numbers differ in the last bit.
    void add_leg(int a, int b);
    void add_knot(double load);
    /// The cost of a unit of distance at each knot, in the aim's unit.
    std::vector<double> slowdowns() const;
    /// Moves the means of all multipliers towards their values.
    void average(float share);
    /// Works out `departures` and `climbs` from the stops.
    void tally();

    const Nodes* nodes;
    Aim aim;
    Knots knots;
    std::vector<Allowance> allowed; ///< for each node; that of the goal limits the final load

    std::vector<Edge> arcs;
    std::vector<std::vector<int>> arcs_from; ///< for each node
    PerKnot<float> flow;                     ///< for each arc
    std::vector<KnotSet> in_use;             ///< for each arc: where it has flow, or nearly so
    std::vector<std::vector<Stop>> stops;    ///< for each node
    PerKnot<float> departures;               ///< for each node
    PerKnot<float> climbs;                   ///< for each node: how much of each gap its hauls fill

    PerKnot<Multiplier> arriving; ///< for each node: an arc earns it, and a stop pays it
    PerKnot<Multiplier> leaving;
    std::vector<Multiplier> fees; ///< for each node
    std::vector<GapPrice> prices; ///< for each gap, and nothing at 0
    Multiplier reward;
    std::vector<CutFamily> families;
    std::unordered_map<std::uint64_t, std::size_t> family_of; ///< by key
};

/// Calls visit(gap, from, to) with the shares of each gap that lie between two loads.
template <class Visit>
void for_each_gap(Knots::Place from, Knots::Place to, const Visit& visit) {
    for (int gap = from.gap; gap <= to.gap; ++gap) {
        const double low = gap == from.gap ? from.share : 0;
        const double high = gap == to.gap ? to.share : 1;
        if (high > low)
            visit(gap, low, high);
    }
}

} // namespace ttp::bounds::layers
