#include "solver/io/table/table.hpp"

#include "solver/io/table/notation.hpp"
#include "solver/io/text/lines.hpp"

#include <algorithm>

namespace ttp::io {

Table::Table(Source& source, std::span<const Column> columns, Rows rows, std::vector<int> positions,
             std::size_t width)
    : source_(&source), columns_(columns), rows_(std::move(rows)), positions_(std::move(positions)),
      width_(width) {}

std::optional<Table> Table::find(Source& source, std::span<const Column> columns) {
    auto header = find_header(source, columns);
    if (!header)
        return std::nullopt;
    Table table(source, columns, header->rows, header->positions, header->titles.size());
    table.header_ = std::move(header->titles);
    return table;
}

void Table::begin() {
    std::vector<std::string> unused;
    for (int position = 0; position < header_.size(); ++position) {
        if (header_[position].empty() || std::ranges::count(positions_, position) > 0)
            continue;
        for (const int used : positions_)
            if (used >= 0 && plain_title(header_[used]) == plain_title(header_[position]))
                place().refuse("two columns are titled " + excerpt(header_[used]));
        unused.push_back(header_[position]);
    }
    note_unused_columns(unused, *source_);
    if (!header_.empty())
        skip_units();
    settle_notation();
}

bool Table::titles_name_first_row() const {
    Table ahead = *this;
    return ahead.advance() && !ahead.cells()[0].empty() &&
           std::ranges::count(header_, ahead.cells()[0]) > 0;
}

void Table::note_skipped_row(const std::string& holds) {
    source_->note("Line " + std::to_string(place().line) + " was skipped as a row of " + holds +
                  ".");
}

/// A row of units has words and no number under the numeric titles. If it leaves some of them
/// empty, it must not have a name either, or it could be a damaged row of data. Dashes alone
/// may be zeros, as accountants write them, so they count only where the missing name speaks for
/// it.
bool Table::holds_units() const {
    bool has_unit = false;
    bool has_gap = false;
    bool has_name = false;
    bool has_dash = false;
    bool could_have_name = false;
    for (std::size_t column = 0; column < columns_.size(); ++column) {
        const std::string_view text = cell(column);
        has_dash = has_dash || text == "-";
        could_have_name = could_have_name || (!columns_[column].numeric && has(column));
        if (!columns_[column].numeric)
            has_name =
                has_name || (!text.empty() && text != "-" && !normalised(text).starts_with("unit"));
        else if (text.empty() || text == "-")
            has_gap = has_gap || has(column);
        else if (text.starts_with('#') || looks_numeric(text) || says_no_value(text) ||
                 normalised(text) == "o" || std::ranges::any_of(text, is_digit))
            return false;
        else
            has_unit = true;
    }
    return (has_unit || (has_dash && could_have_name)) && !(has_gap && has_name);
}

void Table::skip_units() {
    Table ahead = *this;
    if (!ahead.advance() || !ahead.holds_units())
        return;
    advance();
    note_skipped_row("units");
}

/// Whoever writes 900 without decimals does not pad 1.2 to "1.200" in the same column.
bool Table::groups_its_counts() const {
    for (std::size_t column = 0; column < columns_.size(); ++column) {
        bool has_bare = false;
        bool has_padded = false;
        for (Table scan = *this; columns_[column].whole && scan.advance();) {
            const std::string_view text = scan.cell(column);
            has_bare =
                has_bare || (!text.empty() && text != "0" && std::ranges::all_of(text, is_digit));
            has_padded = has_padded || (text.ends_with('0') && decimal_mark_in(text).mark != 0);
            if (has_bare && has_padded)
                return true;
        }
    }
    return false;
}

void Table::settle_notation() {
    Notation notation(delimiter());
    for (Table scan = *this; !notation.is_settled() && scan.advance();)
        for (std::size_t column = 0; column < columns_.size(); ++column)
            if (columns_[column].numeric)
                notation.look_at(scan.cell(column), scan.place());
    if (notation.is_in_doubt() && delimiter() != ',' && groups_its_counts())
        notation.assume_thousands();
    notation.report(*source_);
    numbers_ = notation.numbers();
}

bool Table::advance() {
    while (rows_.next()) {
        respaced_.reset();
        const bool fits = rows_.cells().size() == width_;
        const std::string_view raw = rows_.raw();
        if ((raw.starts_with("# ") && !fits) || rows_.cells() == header_ ||
            (raw.starts_with("EOF") && trimmed(raw) == "EOF"))
            continue;
        if (delimiter() == '\t' && !fits && raw.find('"') == std::string_view::npos &&
            count_words(raw, "") == width_)
            respaced_.emplace(raw, place(), ' ').next();
        if (delimiter() == ' ' && rows_.cells().size() > width_) {
            const std::string quoted = with_names_quoted(raw);
            if (respaced_.emplace(quoted, place(), ' ').next(); respaced_->cells().size() != width_)
                respaced_.reset();
        }
        return true;
    }
    return false;
}

/// Spaces cannot show an empty cell or a title of two words, so any cell of a short row could be
/// the missing one. The row is safe only if no unknown column can have slipped under a known title.
bool Table::has_unplaced_gap() const {
    const std::size_t count = cells().size();
    if (delimiter() != ' ' || count >= width_)
        return false;
    std::size_t known = 0;
    std::size_t known_in_row = 0;
    std::size_t required_width = 0;
    for (std::size_t column = 0; column < columns_.size(); ++column) {
        if (!has(column))
            continue;
        const auto position = static_cast<std::size_t>(positions_[column]);
        ++known;
        known_in_row += position < count ? 1 : 0;
        if (columns_[column].required)
            required_width = std::max(required_width, position + 1);
    }
    return known < width_ && (known_in_row < count || count != required_width);
}

bool Table::next() {
    if (!advance())
        return false;
    const auto refuse = [this](const std::string& hint) {
        place().refuse("the row has " + std::to_string(cells().size()) +
                       " cells, but the table has " + std::to_string(width_) + " columns" + hint);
    };
    if (filled_width(cells()) > width_)
        refuse(delimiter() == ','   ? "; a cell with a comma in it needs quotation marks"
               : delimiter() == ' ' ? "; a column of row names needs a title too"
                                    : "");
    if (has_unplaced_gap())
        refuse("; with spaces between cells it is unclear which is missing, so put a title of "
               "several words in quotation marks, or separate the cells with commas");
    // Empty cells may be left off the end of a row, unless that could be an accident.
    const bool lacks_number = [this] {
        for (std::size_t column = 0; column < columns_.size(); ++column)
            if (columns_[column].numeric && positions_[column] >= std::ssize(cells()))
                return true;
        return false;
    }();
    if (lacks_number && !rows_.raw().ends_with('\n') && !rows_.raw().ends_with(row_break))
        refuse("; the file may be cut short");
    return true;
}

std::string_view Table::cell(std::size_t column) const {
    const int position = positions_[column];
    return position >= 0 && position < cells().size() ? std::string_view(cells()[position]) : "";
}

double Table::real(std::size_t column, std::string_view what) {
    return numbers_.real(trimmed(cell(column)), what, place());
}

std::uint64_t Table::whole(std::size_t column, std::string_view what) {
    return numbers_.whole(trimmed(cell(column)), what, place());
}

void note_unused_columns(const std::vector<std::string>& titles, Source& source) {
    constexpr std::size_t most_named = 12;
    if (titles.empty())
        return;
    const std::size_t named = std::min(titles.size(), most_named);
    std::string list;
    for (std::size_t index = 0; index < named; ++index)
        list += (index == 0                  ? ""
                 : index + 1 < titles.size() ? ", "
                                             : " and ") +
                excerpt(titles[index]);
    if (named < titles.size())
        list += " and " + std::to_string(titles.size() - named) + " more";
    source.note(titles.size() == 1 ? "The column " + list + " was not used."
                                   : "The columns " + list + " were not used.");
}

} // namespace ttp::io
