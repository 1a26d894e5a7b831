#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ttp::cli {

using TextRow = std::vector<std::string>;

/// Rows of UTF-8 cells in columns. `sides` has an 'l' or an 'r' for each column: where it aligns.
std::string text_table(const std::vector<TextRow>& rows, std::string_view sides);

/// "1 run", "1,200 runs"
std::string counted(std::size_t count, const std::string& thing);

} // namespace ttp::cli
