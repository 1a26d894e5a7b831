#pragma once

#include "solver/io/table/rows.hpp"

#include <optional>
#include <span>

namespace ttp::io {

struct Column {
    /// Normalised and separated by '|', the preferred one first.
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

/// Without a unit or a leading comment sign: "# Weight (kg)" gives "weight".
std::string plain_title(std::string_view title);

} // namespace ttp::io
