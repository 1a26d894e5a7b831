#pragma once

#include "solver/io/table/header.hpp"
#include "solver/io/text/numbers.hpp"

namespace ttp::io {

/// Delimited text whose columns are found by their titles, in any order or letter case.
/// Columns are known by their index in the list that the reader asks for.
class Table {
public:
    /// Unset if no header near the top has every required column.
    static std::optional<Table> find(Source& source, std::span<const Column> columns);

    /// A table without a header, where cell `positions[c]` of each row holds column c, or -1.
    Table(Source& source, std::span<const Column> columns, Rows rows, std::vector<int> positions,
          std::size_t width);

    /// Moves to the next row of data. Throws Error for one that does not fit the header.
    bool next();

    bool has(std::size_t column) const { return positions_[column] >= 0; }
    /// Empty for a column that the table or the row does not have.
    std::string_view cell(std::size_t column) const;
    double real(std::size_t column, std::string_view what);
    std::uint64_t whole(std::size_t column, std::string_view what);

    /// The current row; at first, the header.
    Place place() const { return rows_.place(); }
    void note(const std::string& sentence) { source_->note(sentence); }
    void note_skipped_row(const std::string& holds);
    std::span<const Column> columns() const { return columns_; }
    /// Empty if there is no header.
    const std::vector<std::string>& titles() const { return header_; }
    /// The current row; at first, the header.
    const std::vector<std::string>& cells() const {
        return (respaced_ ? *respaced_ : rows_).cells();
    }
    /// Whether the first row of data begins with one of the titles, as in a matrix.
    bool titles_name_first_row() const;
    void keep_lists_whole() { rows_.keep_lists_whole(); }
    char delimiter() const { return rows_.delimiter(); }
    /// Says which columns are not read, passes over a row of units, and settles what "1,234" and
    /// "1.234" mean.
    void begin();

private:
    bool advance();
    void settle_notation();
    bool groups_its_counts() const;
    void skip_units();
    bool holds_units() const;
    bool has_unplaced_gap() const;

    Source* source_;
    std::span<const Column> columns_;
    Rows rows_;
    /// The current row, if spaces stand in for some of its tabs or stand within its name.
    std::optional<Rows> respaced_;
    std::vector<int> positions_;
    std::size_t width_;
    std::vector<std::string> header_;
    Numbers numbers_;
};

void note_unused_columns(const std::vector<std::string>& titles, Source& source);

} // namespace ttp::io
