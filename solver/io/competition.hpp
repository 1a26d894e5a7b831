#pragma once

#include "solver/io/plan.hpp"

/// The solution files of the TTP competitions.
namespace ttp::io {

/// .x: for each solution a line with the tour, then a line with a 0 or 1 for each item.
Formatted format_packing_plans(std::span<const Solution> solutions, std::size_t item_count);

/// .f: a line with time and profit for each solution.
std::vector<FrontPoint> read_objectives(Source& source);
Formatted format_objectives(std::span<const Solution> solutions);

/// "[1, 3, 2]" and "[2, 5]": the tour, then the items.
Formatted format_bracketed_lists(std::span<const Solution> solutions);

/// The same as thief orienteering writes it, where the tour leaves out the start and the end.
Formatted format_thop_lists(std::span<const Solution> solutions, const Model& model);

} // namespace ttp::io
