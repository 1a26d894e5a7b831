#pragma once

#include <string_view>

/// Each feeds any bytes to one reader. A refusal is fine. They throw if what was read breaks the
/// reader's contract or does not survive being written and read again.
namespace ttp::fuzz {

/// The decoder, telling the format, and CSV.
void check_any_document(std::string_view bytes);
void check_json(std::string_view bytes);
void check_tsplib(std::string_view bytes);
/// Tables without a header, matrices, and columns that the user names.
void check_sheet(std::string_view bytes);
void check_foreign_json(std::string_view bytes);
void check_xml(std::string_view bytes);
void check_gzip(std::string_view bytes);
void check_cells(std::string_view bytes);
void check_solutions(std::string_view bytes);
void check_front(std::string_view bytes);

} // namespace ttp::fuzz
