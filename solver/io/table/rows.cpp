#include "solver/io/table/rows.hpp"

#include "solver/io/text/checks.hpp"
#include "solver/io/text/lines.hpp"
#include "solver/io/text/numbers.hpp"

#include <algorithm>

namespace ttp::io {
namespace {

/// Apostrophes are looked past, so that adding one can be undone.
bool needs_apostrophe(std::string_view text) {
    const std::size_t first = text.find_first_not_of('\'');
    return first != std::string_view::npos &&
           std::string_view("=+-@ \t\r\n").find(text[first]) != std::string_view::npos;
}

bool ends_row(char letter) {
    return letter == '\n' || letter == row_break;
}

} // namespace

bool Rows::next() {
    while (!rest_.empty()) {
        read_row();
        if (!std::ranges::all_of(cells_, &std::string::empty))
            return true;
    }
    return false;
}

void Rows::read_row() {
    constexpr std::size_t most_columns = 20'000;
    const char* const begin = rest_.data();
    place_.line = next_line_;
    cells_.clear();
    for (bool more = true; more;) {
        check_limit(cells_.size() + 1, most_columns, "columns", place_);
        cells_.push_back(read_cell());
        skip_blanks();
        more = !rest_.empty() && !ends_row(rest_[0]);
        next_line_ += rest_.starts_with('\n') ? 1 : 0;
        if (!rest_.empty() && !(more && delimiter_ == ' '))
            rest_.remove_prefix(1);
    }
    raw_ = {begin, rest_.data()};
}

void Rows::skip_blanks() {
    while (rest_.starts_with(' ') || (rest_.starts_with('\t') && delimiter_ != '\t'))
        rest_.remove_prefix(1);
}

std::string Rows::read_cell() {
    skip_blanks();
    std::string cell = rest_.starts_with('"') ? read_quoted() : std::string();
    std::size_t end = 0;
    if (keeps_lists_ && rest_.starts_with('['))
        end = std::min(rest_.find_first_of("]\n"), rest_.size());
    while (end < rest_.size() && rest_[end] != delimiter_ && !ends_row(rest_[end]) &&
           (rest_[end] != '\t' || delimiter_ != ' '))
        ++end;
    cell += trimmed(rest_.substr(0, end));
    rest_.remove_prefix(end);
    return cell;
}

std::string Rows::read_quoted() {
    std::string cell;
    do {
        const std::size_t close = rest_.find('"', 1);
        if (close == std::string_view::npos)
            place_.refuse("a quotation mark is never closed; the file may be cut short");
        cell += rest_.substr(1, close); // a doubled mark leaves one behind
        rest_.remove_prefix(close + 1);
    } while (rest_.starts_with('"'));
    cell.pop_back();
    next_line_ += std::ranges::count(cell, '\n');
    return cell;
}

std::size_t filled_width(const std::vector<std::string>& cells) {
    std::size_t width = cells.size();
    while (width > 0 && cells[width - 1].empty())
        --width;
    return width;
}

std::string with_names_quoted(std::string_view line) {
    if (line.find_first_of("\"\r") != std::string_view::npos)
        return std::string(line);
    std::string result;
    bool in_name = false;
    for (auto word = take_word(line, ""); !word.empty(); word = take_word(line, "")) {
        const bool is_name =
            !is_number(word) && !says_no_value(word) && word != "-" && word != "inf";
        if (in_name && !is_name)
            result += '"';
        result.append(result.empty() ? "" : " ")
            .append(is_name && !in_name ? "\"" : "")
            .append(word);
        in_name = is_name;
    }
    return in_name ? result + '"' : result;
}

bool says_no_value(std::string_view cell) {
    if (cell.empty() || is_digit(cell[0]))
        return false;
    const std::string word = normalised(cell);
    return word == "na" || word == "n/a" || word == "null";
}

std::string text_cell(std::string_view text) {
    std::string cell = needs_apostrophe(text) ? "'" : "";
    for (const char letter : text)
        cell.append(letter == '"' ? 2 : 1, letter == '\r' || letter == '\0' ? ' ' : letter);
    // Every likely delimiter is quoted, since a spreadsheet may guess another than ours.
    const bool plain =
        cell.find_first_of(",;\t\"\n# ") == std::string::npos && trimmed(cell) == cell;
    return plain ? cell : '"' + cell + '"';
}

std::string_view cell_text(std::string_view cell) {
    return cell.starts_with('\'') && needs_apostrophe(cell) ? cell.substr(1) : cell;
}

std::string with_utf8_mark_if_needed(std::string table) {
    if (std::ranges::any_of(table, [](unsigned char byte) { return byte >= 0x80; }))
        table.insert(0, "\uFEFF");
    return table;
}

} // namespace ttp::io
