#pragma once

#include "solver/io/tours/lists.hpp"

/// Solutions in plain text.
namespace ttp::io {

/// "Tour: 1 3 2" and "Packing plan: [0, 1]", among other lines. Unset without a label for a tour.
std::optional<std::vector<Plan>> read_labelled_lists(Source& source, InstanceSize size);

/// "[1, 3, 2]" and "[2, 5]": a tour and its items, or tours alone.
bool has_bracketed_lists(const Source& source);
std::vector<Plan> read_bracketed_lists(Source& source, InstanceSize size);

/// Lines of numbers: the competition's .x, linkern's edges, Concorde's .sol, or bare tours.
std::vector<Plan> read_number_lines(Source& source, InstanceSize size);

} // namespace ttp::io
