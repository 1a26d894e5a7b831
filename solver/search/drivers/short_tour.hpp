#pragma once

#include "solver/search/drivers/schedule.hpp"
#include "solver/search/state/problem_data.hpp"
#include "solver/search/state/route.hpp"

/// Short tours, load aside: the raw material of the search.
namespace ttp::search {

/// A locally shortest route through the locations, from a greedy start with the given noise.
/// With a free start it begins at the first of them that is not the end.
Route descended_route(const ProblemData& data, std::span<const LocationId> locations, double noise,
                      Random& random, Effort& effort, const Run& run);

/// Iterated Lin–Kernighan for a number of kicks, or until the effort is used up.
void shorten(const ProblemData& data, Route& route, std::size_t kicks, Random& random,
             Effort& effort);

/// One round of the same in every worker. What the workers find is merged into the one route.
void shorten_together(const ProblemData& data, Route& route, Schedule& schedule, double seconds,
                      double heat);

Distance length_of(const ProblemData& data, const Route& route);

} // namespace ttp::search
