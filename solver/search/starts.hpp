#pragma once

#include "solver/search/repacker.hpp"

/// Ways from a short cycle to a plan worth improving.
namespace ttp::search {

using Tours = std::vector<std::vector<LocationId>>;

/// The tours that the rules allow along a route: both directions, several starts if the start is
/// free, and ever smaller surroundings of the start if stops may be skipped.
Tours tours_along(const Ground& ground, const Route& route, Random& random);

/// Of these tours, the one that costs the aim least under a threshold packing, or, if the aim
/// keeps items, under `items`.
Plan best_start(const Ground& ground, std::span<const std::vector<LocationId>> tours,
                const Aim& aim, std::span<const ItemId> items, Effort& effort);

/// Replaces the task's plan by one along a short tour that owes nothing to it.
void start_afresh(Task& task, const Aim& aim, const Run& run);

} // namespace ttp::search
