#pragma once

#include "solver/model/instance.hpp"

namespace ttp::io {

struct Cells {
    std::vector<Location> locations;
    std::vector<Item> items; ///< their locations count from the first pasted one
    std::vector<std::string> notes;
};

/// Reads cells copied from a spreadsheet, by the rules of a CSV file. Without a header the columns
/// are x, y, profit, weight, with an optional name first or last. Throws Error, naming the row.
Cells parse_cells(std::string text);

} // namespace ttp::io
