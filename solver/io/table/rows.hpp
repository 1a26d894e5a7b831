#pragma once

#include "solver/io/text/source.hpp"

namespace ttp::io {

/// Ends a row without ending its line. No Source holds it, so readers that rewrite a text can.
inline constexpr char row_break = '\r';

/// Splits delimited text into rows of cells. Quoted cells may hold delimiters and line breaks;
/// other cells are trimmed. The delimiter ' ' stands for any run of blanks.
class Rows {
public:
    Rows(std::string_view text, Place first, char delimiter)
        : rest_(text), place_(first), next_line_(first.line), delimiter_(delimiter) {}

    /// Moves to the next row that has a filled cell. Throws Error for a quote that is not closed.
    bool next();

    const std::vector<std::string>& cells() const { return cells_; }
    /// The row as it stands in the file, with its line end if it has one.
    std::string_view raw() const { return raw_; }
    Place place() const { return place_; }
    char delimiter() const { return delimiter_; }
    /// From now on, a list in [ ] is one cell even without quotation marks.
    void keep_lists_whole() { keeps_lists_ = true; }

private:
    void read_row();
    void skip_blanks();
    std::string read_cell();
    std::string read_quoted();

    std::string_view rest_;
    std::string_view raw_;
    Place place_;
    std::size_t next_line_;
    char delimiter_;
    bool keeps_lists_ = false;
    std::vector<std::string> cells_;
};

/// The number of cells without the empty ones at the end.
std::size_t filled_width(const std::vector<std::string>& cells);

/// For a line with blanks between its cells: puts each run of words in quotation marks, so that
/// "New York 40.7 -74" has three cells.
std::string with_names_quoted(std::string_view line);

/// Whether a cell holds what R or a database writes for no value: NA, N/A or NULL.
bool says_no_value(std::string_view cell);

/// A user's text as a cell that no spreadsheet takes for a formula.
std::string text_cell(std::string_view text);

/// The text that text_cell was given, from the cell as Rows reads it.
std::string_view cell_text(std::string_view cell);

/// Without a byte-order mark, Excel garbles all that is not ASCII.
std::string with_utf8_mark_if_needed(std::string table);

} // namespace ttp::io
