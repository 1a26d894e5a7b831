#pragma once

#include "solver/io/plan.hpp"

/// TSPLIB's .tsp and .tour, the classic .ttp that extends .tsp with a knapsack, and the .thop that
/// has a time budget in place of the rent.
namespace ttp::io {

/// Reads any such kind of instance, and says which it was.
Loaded read_tsplib_family(Source& source);

Formatted format_classic(const Document& document);
Formatted format_thop(const Document& document);
Formatted format_tsplib(const Document& document);

std::vector<Plan> read_tour_file(Source& source);
Formatted format_tour_file(std::span<const Solution> solutions, const Instance& instance);

} // namespace ttp::io
