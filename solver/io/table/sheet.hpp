#pragma once

#include "solver/io/columns.hpp"
#include "solver/io/table/rows.hpp"

#include <optional>

/// Rows of numbers whose meaning must be worked out from their shape.
namespace ttp::io {

struct Sheet {
    /// A line above the data.
    struct Heading {
        std::vector<std::string> cells;
        std::size_t line = 0;
    };

    Source* source = nullptr;
    /// The rows of data and nothing else, each on the line that it has in the source.
    std::string text;
    char delimiter = ',';
    std::vector<Heading> headings;    ///< the last may hold the titles of the columns
    std::optional<std::size_t> count; ///< the number of locations, if a line above says it
    std::size_t count_line = 0;

    Rows rows() const { return {text, source->at(1), delimiter}; }
    /// Empty if there is no heading.
    std::vector<std::string> titles() const {
        return headings.empty() ? std::vector<std::string>() : headings.back().cells;
    }
    /// Throws Error if `count` is another number.
    void check_count(std::size_t found, Place end) const;
};

/// Unset if no line near the top has two numbers.
std::optional<Sheet> find_sheet(Source& source);

/// Whether a cell is empty, or holds what stands for no distance: "-", "inf" and the like.
bool marks_no_distance(std::string_view cell);

/// Unset unless the numbers form a full or half matrix of distances.
std::optional<Instance> read_matrix_sheet(const Sheet& sheet);

/// Throws Error if the rows seem to be tours, edges or anything else but locations.
void refuse_other_sheets(const Sheet& sheet);

/// Reads a location from each row. Without `chosen` roles, throws UnclearColumns unless the titles
/// or the values leave one reading.
Instance read_location_sheet(const Sheet& sheet, const std::vector<ColumnRole>& chosen);

} // namespace ttp::io
