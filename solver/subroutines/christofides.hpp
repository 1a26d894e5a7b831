#pragma once

#include "solver/model/metric.hpp"
#include "solver/run/run.hpp"
#include "solver/subroutines/logs.hpp"

namespace ttp::subroutines {

/// A closed tour of all locations.
struct Round {
    std::vector<LocationId> order; ///< each location once
    Distance length = 0;
    /// Tree and matching were minimal over all pairs, so that in a metric the round is at most 1.5
    /// times the shortest. Above largest_minimum_tree locations they only use near pairs.
    bool is_proven = false;
};

/// Christofides' tour, then shortened by local moves. Throws Stopped.
Round christofides(const Metric& metric, LocationId location_count, const Run& run,
                   ChristofidesLog* log = nullptr);

} // namespace ttp::subroutines
