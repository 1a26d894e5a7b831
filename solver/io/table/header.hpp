#pragma once

#include "solver/io/table/rows.hpp"

#include <optional>
#include <span>

namespace ttp::io {

struct Column {
    /// Normalised and separated by '|', the preferred one first. "*lat" stands for the only title
    /// that has "lat" as its first or last word.
    std::string_view titles;
    bool required = false;
    bool numeric = true;
    bool whole = false;
};

struct Header {
    Rows rows; ///< standing on the header, with the data still to come
    std::vector<std::string> titles;
    std::vector<int> positions; ///< the cell that holds each column, or -1
};

/// Looks near the top, under each delimiter, for a line with every required column. Titles and
/// comments may name columns too, so the best such line above the data is taken.
std::optional<Header> find_header(const Source& source, std::span<const Column> columns);

/// The position of the title that is the first of `names` to occur, or -1. The names have the
/// form of Column::titles.
int find_title(std::vector<std::string> titles, std::string_view names);

/// Empty for a line that cannot be split: a title may have a stray quotation mark.
std::vector<std::string> cells_of_line(std::string_view line, char delimiter);

/// The first row of `rest`, which begins with `line`. A quoted cell may take a few lines.
std::string_view whole_row(std::string_view line, std::string_view rest);

/// Without a unit or a leading comment sign: "# Weight (kg)" gives "weight".
std::string plain_title(std::string_view title);

} // namespace ttp::io
