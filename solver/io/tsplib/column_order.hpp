#pragma once

#include "solver/io/tsplib/keyword_file.hpp"

namespace ttp::io {

struct ColumnOrder {
    std::vector<std::size_t> columns; ///< for each value of a row, its place in the usual order
    std::string names;                ///< in the file's order, as in "index, x, y"
};

/// The order that a section's titles give, or else the usual one. `usual` has the words for each
/// column, separated by '|', and begins with the index. Throws Error for titles that depart from
/// the usual order without naming every column once.
ColumnOrder column_order(const KeywordFile::Entry& section,
                         const std::vector<std::string_view>& usual);

} // namespace ttp::io
