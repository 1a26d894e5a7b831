#pragma once

#include "solver/io/table/table.hpp"
#include "solver/io/tours/lists.hpp"

/// Instances, tours and fronts as CSV or TSV.
namespace ttp::io {

/// Unset if no row near the top is a header with x and y, or with latitude and longitude.
std::optional<Table> find_instance_table(Source& source);
/// Throws Error unless the first row has the cells that parse_cells describes.
Table headless_instance_table(Source& source);
Loaded read_instance_table(Table table);
Formatted format_instance_table(const Document& document, char delimiter);

/// Each is unset if the text has no such header.
std::optional<std::vector<Plan>> read_solution_table(Source& source, InstanceSize size);
std::optional<std::vector<FrontPoint>> read_front_table(Source& source);

Formatted format_tour_table(std::span<const Solution> solutions, const Model& model);
Formatted format_front_table(std::span<const Solution> solutions);

} // namespace ttp::io
