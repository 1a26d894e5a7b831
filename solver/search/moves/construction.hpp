#pragma once

#include "solver/model/random.hpp"
#include "solver/search/state/problem_data.hpp"

namespace ttp::search {

/// The locations along a Hilbert curve: a poor cycle, but one that needs no neighbour lists.
std::vector<LocationId> curve_cycle(const Model& model, std::span<const LocationId> locations);

/// A cycle from the shortest edges that fit, with each length stretched at random by up to
/// `noise`. If the run stops, the paths found so far are simply chained. A fixed start and a
/// separate end, which must be among the locations, are neighbours on it.
std::vector<LocationId> greedy_cycle(const ProblemData& data, std::span<const LocationId> locations,
                                     double noise, Random& random, const Run& run);

/// The cycle as a tour from `start`, which must be on it. A separate end is moved to the end.
std::vector<LocationId> tour_from(const Model& model, std::span<const LocationId> cycle,
                                  LocationId start);

/// The same ends, with the stops between them in the opposite order.
std::vector<LocationId> turned(std::vector<LocationId> tour);

} // namespace ttp::search
