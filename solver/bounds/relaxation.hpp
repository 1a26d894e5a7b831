#pragma once

#include "solver/bounds/ticks.hpp"

namespace ttp::bounds {

/// The problem that the walks solve: only stops where something is collected, on a coarse scale.
struct Relaxation {
    /// `unit` is about the time of a good tour, and keeps costs near 1.
    Relaxation(const SiteData& sites, int resolution, Time unit);

    Distance distance(int a, int b) const { return distances[a * sites.count() + b]; }
    /// The first and the last leg. Zero where the thief may choose, which drops one leg of the
    /// tour.
    Distance out(int site) const { return sites.start ? distance(*sites.start, site) : 0; }
    Distance home(int site) const { return sites.end ? distance(*sites.end, site) : 0; }
    /// Of the tour without a stop.
    Distance direct() const { return sites.start ? home(*sites.start) : 0; }
    /// The cost of a unit of distance.
    double slowdown(Weight load) const { return (sites.model.f(load) - relief) / unit; }

    const SiteData& sites;
    Ticks ticks;
    Time unit;
    /// f(0) where tours also stop without collecting: that part of their time is bounded apart.
    double relief;
    std::vector<Distance> distances;
};

/// The Lagrange multipliers, as what a walk pays and earns. For a tour, all fees and tolls together
/// come to at most `allowance`.
struct Charges {
    double reward = 0;        ///< μ, for each unit of profit
    std::vector<double> fee;  ///< for each visit to a site
    std::vector<double> toll; ///< for each pair of sites, row by row; never negative
    double allowance = 0;
    double magnitude = 0; ///< no less than the sizes of a tour's fees and tolls together
};

/// A tour that may rob a site again, but not straight after the next one.
struct Walk {
    std::vector<int> stops; ///< last first, without the ends
    double profit = 0;
};

} // namespace ttp::bounds
