#include "solver/io/table/sheet.hpp"

#include "solver/io/table/header.hpp"
#include "solver/io/text/lines.hpp"
#include "solver/io/text/numbers.hpp"

#include <algorithm>

namespace ttp::io {
namespace {

constexpr std::size_t lines_above_data = 200;
constexpr std::size_t lines_sampled = 60;
constexpr std::size_t bytes_sampled = 200'000; // of a line

struct SheetLine {
    std::string text;
    std::size_t number = 0;
};

std::size_t numbers_among(const std::vector<std::string>& cells) {
    return std::ranges::count_if(cells, is_number);
}

/// "A: (1, 2)" gives "A,1, 2", and "[(1, 2), (3, 4)]" gives two rows. Unset for other lines.
std::optional<std::string> without_brackets(std::string_view line) {
    const std::size_t open = line.find_first_of("([{");
    if (open == std::string_view::npos ||
        line.find_first_not_of("0123456789.,eE+- \t()[]{}", open) != std::string_view::npos ||
        line.find_first_of(",;\t\"") < open)
        return std::nullopt;
    std::string_view label = trimmed(line.substr(0, open));
    const bool assigns = label.ends_with('='); // the name of a variable, and not of a location
    if (label.ends_with(':'))
        label.remove_suffix(1);
    std::string rows = label.empty() || assigns ? "" : std::string(label) + ',';
    for (std::string_view rest = line.substr(open); !rest.empty();) {
        const std::size_t end = std::min(rest.find_first_of("()[]{}"), rest.size());
        std::string_view group = rest.substr(0, end);
        rest.remove_prefix(std::min(end + 1, rest.size()));
        const std::size_t count = count_words(group, ",");
        if (count == 1) // a negative number, as accountants write it, or a remark
            return std::nullopt;
        for (std::size_t left = count; left > 0; --left)
            rows.append(take_word(group, ",")) += left > 1 ? ',' : row_break;
    }
    return rows;
}

bool is_remark(std::string_view line) {
    line = trimmed(line);
    if (line.find_first_not_of("[]{}(),;") == std::string_view::npos || line.starts_with("//"))
        return true;
    // "#N/A,5" and "#1 Store,0,0" are rows, right or wrong.
    return (line[0] == '#' || line[0] == '%') &&
           (line.size() == 1 || line[1] == ' ' || line[1] == '\t' ||
            std::ranges::none_of(line, is_digit));
}

/// Walks over the lines that may hold cells.
class SheetLines {
public:
    explicit SheetLines(std::string_view text) : rest_(text) {
        const std::string_view whole = trimmed(text);
        const std::size_t last = whole.rfind('\n');
        if (last == std::string_view::npos)
            return;
        if (const std::string word = normalised(whole.substr(last));
            word == "eof" || word == "end" || trimmed(whole.substr(last)) == "-1")
            rest_ = text.substr(0, whole.data() - text.data() + last + 1);
    }

    std::optional<SheetLine> next() {
        while (!rest_.empty()) {
            std::string_view line = rest_.substr(0, rest_.find('\n'));
            if (line.starts_with('"') || line.find(",\"") != std::string_view::npos ||
                line.find(";\"") != std::string_view::npos)
                line = whole_row(line, rest_);
            rest_.remove_prefix(std::min(line.size() + 1, rest_.size()));
            const std::size_t number = number_ + 1;
            number_ += 1 + std::ranges::count(line, '\n');
            if (is_remark(line))
                continue;
            if (line.find('"') == std::string_view::npos)
                line = line.substr(0, line.find(" # "));
            if (line.ends_with(';'))
                line.remove_suffix(1);
            return SheetLine{without_brackets(line).value_or(std::string(line)), number};
        }
        return std::nullopt;
    }

private:
    std::string_view rest_;
    std::size_t number_ = 0;
};

std::vector<std::string> sampled_cells(const SheetLine& line, char delimiter) {
    return cells_of_line(std::string_view(line.text).substr(0, bytes_sampled), delimiter);
}

bool holds_two_numbers(std::string_view cell) {
    int numbers = 0;
    for (auto word = take_word(cell, ""); !word.empty(); word = take_word(cell, ""))
        numbers += is_number(word) ? 1 : 0;
    return numbers >= 2;
}

/// The delimiter that sets the most numbers apart. Blanks also part the words of a name and the
/// thousands of a number, so they win only where the others leave numbers together.
char likely_delimiter(std::span<const SheetLine> lines) {
    struct Yield {
        std::size_t numbers = 0;
        std::size_t clumps = 0;
    };
    const auto yield_of = [lines](char delimiter) {
        Yield yield;
        for (const SheetLine& line : lines) {
            const std::vector<std::string> cells = sampled_cells(line, delimiter);
            const std::size_t numbers = numbers_among(cells);
            yield.numbers += cells.size() > 1 ? numbers : 0;
            if (numbers < 2 || delimiter != ';')
                yield.clumps += std::ranges::any_of(cells, holds_two_numbers) ? 1 : 0;
        }
        return yield;
    };
    char best = ' ';
    Yield most;
    for (const char delimiter : {'\t', ';', '|', ','})
        if (const Yield yield = yield_of(delimiter); yield.numbers > most.numbers) {
            best = delimiter;
            most = yield;
        }
    const bool clumped = most.clumps > 0 || most.numbers < lines.size();
    return clumped && yield_of(' ').numbers >= most.numbers ? ' ' : best;
}

/// The top of the text, split into cells.
class SheetTop {
public:
    SheetTop(const std::vector<SheetLine>& lines, char delimiter)
        : lines_(lines), delimiter_(delimiter) {}

    std::vector<std::string> cells(std::size_t index) const {
        return index < lines_.size() ? sampled_cells(lines_[index], delimiter_)
                                     : std::vector<std::string>();
    }
    std::size_t numbers(std::size_t index) const { return numbers_among(cells(index)); }

    std::optional<std::size_t> first_row() const {
        for (std::size_t index = 0; index < lines_.size(); ++index)
            if (numbers(index) >= 2 && !is_prose(index) && !is_numbered_header(index))
                return index - rows_above(index);
        return std::nullopt;
    }

private:
    /// "Survey of 48 towns in 2024": mostly words, and unlike the rows below.
    bool is_prose(std::size_t index) const {
        const std::vector<std::string> words = cells(index);
        const bool ends_in_words = !is_number(words[filled_width(words) - 1]) ||
                                   !is_number(words[filled_width(words) - 2]);
        return filled_width(words) > 2 * numbers(index) && index + 1 < lines_.size() &&
               filled_width(cells(index + 1)) != filled_width(words) &&
               (numbers(index + 1) != numbers(index) || (delimiter_ == ' ' && ends_in_words));
    }

    /// ",0,1", as pandas writes it above numbered rows.
    bool is_numbered_header(std::size_t index) const {
        const std::vector<std::string> header = cells(index);
        const std::vector<std::string> row = cells(index + 1);
        if (!header[0].empty() || row.empty() || !is_number(row[0]) ||
            (header[1] != "0" && header[1] != "1"))
            return false;
        const std::size_t first = header[1] == "0" ? 0 : 1;
        for (std::size_t column = 1; column < filled_width(header); ++column)
            if (header[column] != std::to_string(first + column - 1))
                return false;
        return true;
    }

    /// The rows of data above the first with two numbers: the tip of a triangle, or a damaged row.
    std::size_t rows_above(std::size_t index) const {
        if (index == 0 || numbers(index - 1) != 1)
            return 0;
        const bool grows = numbers(index) == 2;
        if (grows && index > 1 && holds_only_marks(index - 2))
            return 2;
        if (grows && numbers(index + 1) == 3)
            return 1;
        const std::vector<std::string> above = cells(index - 1);
        const bool is_caption = delimiter_ == ' ' && !std::ranges::all_of(above, looks_numeric);
        const bool is_alike = above.size() == cells(index).size() ||
                              (grows && above.size() == 2 && delimiter_ != ' ' &&
                               !is_number(above[0]) && !is_number(cells(index)[0]));
        return is_alike && !is_caption && filled_width(above) > 1 ? 1 : 0;
    }

    /// Such as "A,-", the first row of a lower half.
    bool holds_only_marks(std::size_t index) const {
        std::vector<std::string> row = cells(index);
        row.resize(filled_width(row));
        return !row.empty() && marks_no_distance(row.back()) &&
               std::all_of(row.begin() + 1, row.end(), marks_no_distance);
    }

    const std::vector<SheetLine>& lines_;
    char delimiter_;
};

std::optional<std::size_t> as_count(const std::string& cell) {
    constexpr std::size_t most_digits = 9;
    const bool plain =
        !cell.empty() && cell.size() <= most_digits && std::ranges::all_of(cell, is_digit);
    return plain ? std::optional<std::size_t>(std::stoul(cell)) : std::nullopt;
}

/// Takes a first row such as "48 2" for the size of what follows, if that is its size.
void take_size_line(Sheet& sheet) {
    constexpr std::size_t fewest_told_from_a_point = 10;
    Rows rows = sheet.rows();
    if (sheet.count || !rows.next() || filled_width(rows.cells()) != 2)
        return;
    const auto height = as_count(rows.cells()[0]);
    const auto width = as_count(rows.cells()[1]);
    const Rows first = rows;
    if (!height || width.value_or(0) < 2 || height == 0 ||
        (width == 2 && height < fewest_told_from_a_point))
        return;
    std::size_t found = 0;
    for (; rows.next(); ++found)
        if (rows.cells().size() != width)
            return;
    if (found != height)
        return;
    sheet.count = height;
    sheet.count_line = first.place().line;
    sheet.text.erase(first.raw().data() - sheet.text.data(), first.raw().size() - 1);
}

} // namespace

void Sheet::check_count(std::size_t found, Place end) const {
    if (count && found != count)
        end.refuse("found " + std::to_string(found) + " locations, but line " +
                   std::to_string(count_line) + " says " + std::to_string(*count) +
                   (found < count ? "; the file may be cut short" : ""));
}

std::optional<Sheet> find_sheet(Source& source) {
    SheetLines lines(source.text());
    std::vector<SheetLine> top;
    std::size_t with_digits = 0;
    while (top.size() < lines_above_data && with_digits < lines_sampled) {
        auto line = lines.next();
        if (!line)
            break;
        with_digits += std::ranges::any_of(line->text, is_digit) ? 1 : 0;
        top.push_back(std::move(*line));
    }
    Sheet sheet{.source = &source, .delimiter = likely_delimiter(top)};
    const SheetTop split(top, sheet.delimiter);
    const auto first = split.first_row();
    if (!first)
        return std::nullopt;
    for (std::size_t index = 0; index < *first; ++index) {
        std::vector<std::string> cells = split.cells(index);
        if (const auto count = filled_width(cells) == 1 ? as_count(cells[0]) : std::nullopt) {
            if (sheet.count)
                sheet.headings.push_back({{std::to_string(*sheet.count)}, sheet.count_line});
            sheet.count = count;
            sheet.count_line = top[index].number;
        } else if (!cells.empty()) {
            sheet.headings.push_back({std::move(cells), top[index].number});
        }
    }

    std::size_t written = 1;
    const auto append = [&](const SheetLine& line) {
        sheet.text.append(line.number - written, '\n');
        written = line.number + std::ranges::count(line.text, '\n');
        sheet.text += sheet.delimiter == ' ' ? with_names_quoted(line.text) : line.text;
    };
    std::for_each(top.begin() + static_cast<std::ptrdiff_t>(*first), top.end(), append);
    while (const auto line = lines.next())
        append(*line);
    if (source.text().ends_with('\n'))
        sheet.text += '\n';
    take_size_line(sheet);
    return sheet;
}

} // namespace ttp::io
