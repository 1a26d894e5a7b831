#pragma once

#include "solver/search/ground.hpp"
#include "solver/search/route.hpp"
#include "solver/search/schedule.hpp"

/// Short tours, load aside: the raw material of the search.
namespace ttp::search {

/// A locally shortest route through the locations, from a greedy start with the given noise.
/// With a free start it begins at the first of them.
Route descended_route(const Ground& ground, std::span<const LocationId> locations, double noise,
                      Random& random, Effort& effort, const Run& run);

/// Iterated Lin–Kernighan for a number of kicks, or until the effort is used up.
void shorten(const Ground& ground, Route& route, std::size_t kicks, Random& random, Effort& effort);

/// One round of the same in every lane. What the lanes find is merged into the one route.
void shorten_together(const Ground& ground, Route& route, Schedule& schedule, double seconds,
                      double heat);

Distance length_of(const Ground& ground, const Route& route);

} // namespace ttp::search
