#pragma once

#include "solver/io/plan.hpp"

/// TSPLIB's .tsp and .tour, and the classic .ttp that extends .tsp with a knapsack.
namespace ttp::io {

/// Reads either kind of instance, and says which it was.
Loaded read_tsplib_family(Source& source);

Formatted format_classic(const Document& document);
Formatted format_tsplib(const Document& document);

std::vector<Plan> read_tour_file(Source& source);
Formatted format_tour_file(std::span<const Solution> solutions, const Instance& instance);

} // namespace ttp::io
