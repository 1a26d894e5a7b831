#pragma once

#include "solver/search/improve/repacker.hpp"

/// Ways from a short cycle to a state worth improving.
namespace ttp::search {

using Tours = std::vector<std::vector<LocationId>>;

/// The tours that the rules allow along a route: both directions, several starts if the start is
/// free, and ever smaller surroundings of the ends if stops may be skipped.
Tours tours_along(const ProblemData& data, const Route& route, Random& random);

/// Of these tours, the one that costs the objective least under a threshold packing, or, if the
/// objective keeps items, under `items`.
State best_start(const ProblemData& data, std::span<const std::vector<LocationId>> tours,
                 const Objective& objective, std::span<const ItemId> items, Effort& effort);

/// Replaces the task's state by one along a short tour that owes nothing to it.
void start_afresh(Task& task, const Objective& objective, const Run& run);

} // namespace ttp::search
