#pragma once

#include "solver/io/plan.hpp"

/// The solution files of the TTP competitions.
namespace ttp::io {

/// .x: for each solution a line with the tour, then a line with a 0 or 1 for each item.
/// A tour alone, on one row or in one column, is accepted too.
std::vector<Plan> read_packing_plans(Source& source, std::size_t item_count);
Formatted format_packing_plans(std::span<const Solution> solutions, std::size_t item_count);

/// .f: a line with time and profit for each solution.
std::vector<FrontPoint> read_objectives(Source& source);
Formatted format_objectives(std::span<const Solution> solutions);

/// "[1, 3, 2]" and "[2, 5]": the tour, then the items.
bool has_bracketed_lists(const Source& source);
std::vector<Plan> read_bracketed_lists(Source& source, std::size_t item_count);
Formatted format_bracketed_lists(std::span<const Solution> solutions);

} // namespace ttp::io
