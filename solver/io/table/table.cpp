#include "solver/io/table/table.hpp"

#include "solver/io/text/lines.hpp"

#include <algorithm>

namespace ttp::io {
namespace {

/// Without a unit or a leading comment sign: "# Weight (kg)" gives "weight".
std::string plain_title(std::string_view title) {
    title = title.substr(0, title.find_first_of("([:*"));
    return normalised(title.substr(title.starts_with('#') ? 1 : 0));
}

/// The cell that holds each column, or -1.
std::vector<int> match_titles(const Rows& header, std::span<const Column> columns) {
    std::vector<std::string> titles;
    for (const std::string& cell : header.cells())
        titles.push_back(plain_title(cell));
    std::vector<int> positions;
    for (const Column& column : columns) {
        auto found = titles.end();
        for (std::string_view rest = column.titles; !rest.empty() && found == titles.end();) {
            const std::size_t bar = std::min(rest.find('|'), rest.size());
            found = std::ranges::find(titles, rest.substr(0, bar));
            rest.remove_prefix(std::min(bar + 1, rest.size()));
        }
        if (found == titles.end() && column.required)
            return {};
        positions.push_back(found == titles.end() ? -1 : static_cast<int>(found - titles.begin()));
    }
    return positions;
}

std::ptrdiff_t count_found(const std::vector<int>& positions) {
    return std::ranges::count_if(positions, [](int position) { return position >= 0; });
}

/// The delimiter under which a line names the most columns, or 0 if it is no header.
char header_delimiter(std::string_view line, Place place, std::span<const Column> columns) {
    char best = 0;
    std::ptrdiff_t most = 0;
    for (const char delimiter : {',', ';', '\t', '|', ' '}) {
        // Prose may mention the titles, but has many other words.
        if (delimiter == ' ' && line.find_first_of(",;") != std::string_view::npos)
            continue;
        Rows row(line, place, delimiter);
        try {
            if (!row.next())
                continue;
        } catch (const Error&) {
            continue; // a title may have a stray quotation mark
        }
        const std::ptrdiff_t found = count_found(match_titles(row, columns));
        if (found > most && (delimiter != ' ' || found * 3 >= row.cells().size() * 2)) {
            best = delimiter;
            most = found;
        }
    }
    return best;
}

std::size_t filled_width(const std::vector<std::string>& cells) {
    std::size_t width = cells.size();
    while (width > 0 && cells[width - 1].empty())
        --width;
    return width;
}

} // namespace

Table::Table(Source& source, std::span<const Column> columns, Rows rows, std::vector<int> positions,
             std::size_t width)
    : source_(&source), columns_(columns), rows_(std::move(rows)), positions_(std::move(positions)),
      width_(width) {}

std::optional<Table> Table::find(Source& source, std::span<const Column> columns) {
    constexpr std::size_t lines_searched = 200;
    constexpr std::size_t longest_header = 20'000;
    std::string_view rest = source.text();
    for (std::size_t line = 1; line <= lines_searched && !rest.empty(); ++line) {
        const std::size_t end = std::min(rest.find('\n'), rest.size());
        const std::string_view text = rest.substr(0, end < longest_header ? end : 0);
        if (const char delimiter = header_delimiter(text, source.at(line), columns)) {
            Rows rows(rest, source.at(line), delimiter);
            rows.next();
            Table table(source, columns, rows, match_titles(rows, columns), rows.cells().size());
            table.header_ = rows.cells();
            return table;
        }
        rest.remove_prefix(std::min(end + 1, rest.size()));
    }
    return std::nullopt;
}

void Table::begin() {
    for (int position = 0; position < header_.size(); ++position) {
        if (header_[position].empty() || std::ranges::count(positions_, position) > 0)
            continue;
        for (const int used : positions_)
            if (used >= 0 && plain_title(header_[used]) == plain_title(header_[position]))
                place().refuse("two columns are titled " + excerpt(header_[used]));
        source_->note("The column " + excerpt(header_[position]) + " was not used.");
    }
    if (!header_.empty())
        skip_units();
    settle_notation();
}

void Table::note_skipped_row(const std::string& holds) {
    source_->note("Line " + std::to_string(place().line) + " was skipped as a row of " + holds +
                  ".");
}

/// A row of units has a word under each numeric title, which no damaged row of data would.
void Table::skip_units() {
    Table ahead = *this;
    if (!ahead.advance())
        return;
    for (std::size_t column = 0; column < columns_.size(); ++column) {
        const std::string_view unit = ahead.cell(column);
        const bool is_unit = !unit.empty() && !unit.starts_with('#') && !looks_numeric(unit) &&
                             std::ranges::none_of(unit, is_digit);
        if (has(column) && columns_[column].numeric && !is_unit)
            return;
    }
    advance();
    note_skipped_row("units");
}

void Table::settle_notation() {
    char decimal = 0;
    std::string doubtful;
    Place doubtful_place;
    for (Table scan = *this; decimal == 0 && scan.advance();)
        for (std::size_t column = 0; column < columns_.size() && decimal == 0; ++column) {
            const MarkClue clue =
                decimal_mark_in(columns_[column].numeric ? scan.cell(column) : "");
            if (clue.certain) {
                decimal = clue.mark;
            } else if (clue.mark != 0 && doubtful.empty()) {
                doubtful = scan.cell(column);
                doubtful_place = scan.place();
            }
        }
    // Where no value settles it, the delimiter may: a spreadsheet writes semicolons when the comma
    // is its decimal mark, and commas when it is not.
    const char mark = decimal_mark_in(doubtful).mark;
    if (decimal == 0 && mark != 0 && (delimiter() == ';' || (delimiter() == ',' && mark == ','))) {
        decimal = delimiter() == ';' ? mark : '.';
        source_->note(excerpt(doubtful) + " on line " + std::to_string(doubtful_place.line) +
                      " and values like it were read " +
                      (decimal == mark ? "as fractions, not as thousands." : "as thousands."));
    }
    if (decimal != 0)
        numbers_ = decimal == ',' ? Numbers(Numbers::Mark::decimal, Numbers::Mark::thousands)
                                  : Numbers(Numbers::Mark::thousands);
}

bool Table::advance() {
    while (rows_.next()) {
        respaced_.reset();
        const bool fits = rows_.cells().size() == width_;
        const std::string_view raw = rows_.raw();
        if ((raw.starts_with("# ") && !fits) || rows_.cells() == header_)
            continue;
        if (delimiter() == '\t' && !fits && raw.find('"') == std::string_view::npos &&
            count_words(raw, "") == width_)
            respaced_.emplace(raw, place(), ' ').next();
        return true;
    }
    return false;
}

bool Table::next() {
    if (!advance())
        return false;
    const auto refuse = [this](const std::string& hint) {
        place().refuse("the row has " + std::to_string(cells().size()) +
                       " cells, but the table has " + std::to_string(width_) + " columns" + hint);
    };
    if (filled_width(cells()) > width_)
        refuse(delimiter() == ',' ? "; a cell with a comma in it needs quotation marks" : "");
    // Empty cells may be left off the end of a row, unless that could be an accident.
    const bool lacks_number = [this] {
        for (std::size_t column = 0; column < columns_.size(); ++column)
            if (columns_[column].numeric && positions_[column] >= std::ssize(cells()))
                return true;
        return false;
    }();
    if (lacks_number && !rows_.raw().ends_with('\n'))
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

} // namespace ttp::io
