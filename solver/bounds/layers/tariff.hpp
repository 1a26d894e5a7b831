#pragma once

#include "solver/bounds/layers/blend.hpp"

#include <array>

namespace ttp::bounds::layers {

using KnotValues = std::array<double, Knots::most + 1>;

/// What arcs and stops pay and earn under one set of multipliers. Along a path of the branch, all
/// that is paid and earned together comes to nothing or less, so the cheapest choice for each node
/// and each arc on its own bounds the path's time.
class Tariff {
public:
    /// Of pricing one haul at one knot, in about nanoseconds.
    static constexpr double haul_work = 14;

    Tariff(const Blend& blend, float Multiplier::*field);

    /// A stop with its cost, before the fee.
    struct Offer {
        double cost = HUGE_VAL;
        int haul = 0;
        double arrival = 0;
    };
    using Offers = std::array<Offer, Knots::most>;

    /// Of all the stops that a node is allowed, the cheapest near each knot.
    void cheapest_stops(int node, Offers& offers) const;
    /// Quicker where a node has many hauls, but it may miss the cheapest.
    void likely_stops(int node, Offers& offers) const;
    /// As cheapest_stops, for the final load.
    void cheapest_endings(LoadRange range, Offers& offers) const;

    /// What an arc costs besides its length, under any load.
    double surcharge(int from, int to) const {
        if (from == blend_.nodes->origin())
            return to == blend_.nodes->goal() || blend_.allowed[to].may_be_first
                       ? 0
                       : 2 * blend_.aim.stops;
        return to == blend_.nodes->goal() ? blend_.allowed[from].way_back * slowdowns.front() : 0;
    }

    std::vector<double> slowdowns;
    PerKnot<double> arriving; ///< for each node; −∞ where no arc may end
    PerKnot<double> leaving;
    PerKnot<double> moats; ///< for each family: what an arc earns by leaving its set
    double reward = 0;     ///< for a unit of profit
    double magnitude = 0;  ///< of the terms in a bound

private:
    /// A stop costs one curve at its arrival and one at its departure. These are their values at
    /// the knots.
    struct Curves {
        KnotValues before;
        KnotValues after;
    };

    void add_cuts(float Multiplier::*field);
    Curves curves_at(int node) const;
    /// Across a gap, a curve is a line with the bulge of the weight's cost added or taken away.
    double along(const KnotValues& curve, double sign, int gap, double load) const {
        const double share = (load - blend_.knots.load(gap - 1)) * per_width_[gap];
        return curve[gap - 1] +
               share * (curve[gap] - curve[gap - 1] + sign * bulge_[gap] * (1 - share));
    }

    const Blend& blend_;
    KnotValues weight_cost_{}; ///< of all weight up to each knot
    KnotValues bulge_{};
    KnotValues per_width_{};
    PerKnot<double> exit_due_; ///< for each node: what a departure pays for the cuts
    PerKnot<double> climb_;    ///< for each node: what its haul earns by filling a gap
};

} // namespace ttp::bounds::layers
