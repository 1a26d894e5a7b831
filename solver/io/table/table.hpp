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
    const std::vector<std::string>& cells() const {
        return (respaced_ ? *respaced_ : rows_).cells();
    }

    Source* source_;
    std::span<const Column> columns_;
    Rows rows_;
    std::optional<Rows> respaced_; ///< the current row, if spaces stand in for some of its tabs
    std::vector<int> positions_;
    std::size_t width_;
    std::vector<std::string> header_;
    Numbers numbers_;
};

} // namespace ttp::io
