#include "solver/io/table/header.hpp"

#include "solver/io/text/lines.hpp"
#include "solver/io/text/numbers.hpp"

#include <algorithm>
#include <tuple>

namespace ttp::io {
namespace {

int find_plain_title(const std::vector<std::string>& titles, std::string_view names) {
    while (!names.empty()) {
        const std::size_t bar = std::min(names.find('|'), names.size());
        const std::string_view name = names.substr(0, bar);
        names.remove_prefix(std::min(bar + 1, names.size()));
        const bool is_part = name.starts_with('*');
        const auto matches = [&](std::string_view title) {
            if (!is_part)
                return title == name;
            const std::string_view word = name.substr(1);
            return title.substr(0, title.find(' ')) == word ||
                   title.substr(title.rfind(' ') + 1) == word;
        };
        const auto found = std::ranges::find_if(titles, matches);
        if (found != titles.end() && (!is_part || std::ranges::count_if(titles, matches) == 1))
            return static_cast<int>(found - titles.begin());
    }
    return -1;
}

/// Empty if a required column is missing.
std::vector<int> match_titles(std::vector<std::string> titles, std::span<const Column> columns) {
    for (std::string& title : titles)
        title = plain_title(title);
    std::vector<int> positions;
    for (const Column& column : columns) {
        positions.push_back(find_plain_title(titles, column.titles));
        if (positions.back() >= 0)
            titles[positions.back()].clear(); // one title serves one column
        else if (column.required)
            return {};
    }
    return positions;
}

std::ptrdiff_t count_found(const std::vector<int>& positions) {
    return std::ranges::count_if(positions, [](int position) { return position >= 0; });
}

/// Between spaces, a leading comment sign and a unit in brackets are words but not columns.
std::vector<std::string> titles_of_line(std::string_view line, char delimiter) {
    std::vector<std::string> titles = cells_of_line(line, delimiter);
    if (delimiter != ' ' || titles.empty())
        return titles;
    if (titles[0].find_first_not_of("#%/") == std::string::npos && !titles[0].empty())
        titles.erase(titles.begin());
    std::erase_if(titles, [](const std::string& title) { return title.find_first_of("([") == 0; });
    return titles;
}

/// The first line of `rest` as a header, under the delimiter with which it names the most columns.
std::optional<Header> as_header(std::string_view line, std::string_view rest, Place place,
                                std::span<const Column> columns) {
    std::optional<Header> best;
    for (const char delimiter : {',', ';', '\t', '|', ' '}) {
        // Prose may mention the titles, but has many other words.
        if (delimiter == ' ' && line.find_first_of(",;") != std::string_view::npos)
            continue;
        std::vector<std::string> titles = titles_of_line(line, delimiter);
        std::vector<int> positions = match_titles(titles, columns);
        const std::ptrdiff_t found = count_found(positions);
        if (found > (best ? count_found(best->positions) : 0) &&
            (delimiter != ' ' || found * 3 >= titles.size() * 2))
            best = Header{{rest, place, delimiter}, std::move(titles), std::move(positions)};
    }
    if (best)
        best->rows.next();
    return best;
}

/// How well a line serves as a row of data under a header.
enum class RowFit { none, partly, fully };

RowFit row_fit(std::string_view line, const Header& header, std::span<const Column> columns) {
    const std::vector<std::string> cells = cells_of_line(line, header.rows.delimiter());
    std::size_t required = 0;
    std::size_t numbers = 0;
    for (std::size_t column = 0; column < columns.size(); ++column) {
        if (!columns[column].required)
            continue;
        ++required;
        const int position = header.positions[column];
        numbers += position < std::ssize(cells) && looks_numeric(cells[position]) ? 1 : 0;
    }
    if (numbers == 0 || cells.size() < required || line.starts_with("# "))
        return RowFit::none;
    return numbers == required && filled_width(cells) <= header.titles.size() ? RowFit::fully
                                                                              : RowFit::partly;
}

/// Of equals, the one nearest to the data.
std::optional<Header> best_header(const std::vector<Header>& candidates, std::string_view first_row,
                                  std::span<const Column> columns) {
    if (candidates.empty())
        return std::nullopt;
    const auto merit = [&](const Header& header) {
        const bool comment = header.rows.raw().starts_with("# ");
        return std::tuple(row_fit(first_row, header, columns), !comment,
                          count_found(header.positions), header.rows.place().line);
    };
    return *std::ranges::max_element(candidates, {}, merit);
}

} // namespace

int find_title(std::vector<std::string> titles, std::string_view names) {
    for (std::string& title : titles)
        title = plain_title(title);
    return find_plain_title(titles, names);
}

std::vector<std::string> cells_of_line(std::string_view line, char delimiter) {
    try {
        Rows row(line, {}, delimiter);
        return row.next() ? row.cells() : std::vector<std::string>();
    } catch (const Error&) {
        return {};
    }
}

std::string_view whole_row(std::string_view line, std::string_view rest) {
    constexpr std::size_t most_added = 500;
    const auto is_closed = [](std::string_view text) {
        return std::ranges::count(text, '"') % 2 == 0;
    };
    std::string_view row = line;
    while (!is_closed(row) && row.size() < std::min(rest.size(), line.size() + most_added))
        row = rest.substr(0, std::min(rest.find('\n', row.size() + 1), line.size() + most_added));
    const bool ends_line = row.size() == rest.size() || rest[row.size()] == '\n';
    return is_closed(row) && ends_line ? row : line;
}

std::string plain_title(std::string_view title) {
    title = title.substr(0, title.find_first_of("([:*"));
    return normalised(on_one_line(title.substr(title.starts_with('#') ? 1 : 0)));
}

std::optional<Header> find_header(const Source& source, std::span<const Column> columns) {
    constexpr std::size_t lines_searched = 200;
    constexpr std::size_t longest_header = 20'000;
    constexpr std::size_t most_candidates = 20;
    std::vector<Header> candidates;
    std::string_view rest = source.text();
    for (std::size_t line = 1;
         line <= lines_searched && !rest.empty() && candidates.size() < most_candidates; ++line) {
        const std::size_t end = std::min(rest.find('\n'), rest.size());
        const std::string_view text =
            whole_row(rest.substr(0, end < longest_header ? end : 0), rest);
        const auto has_row_here = [&](const Header& header) {
            return end >= longest_header || row_fit(text, header, columns) != RowFit::none;
        };
        if (std::ranges::any_of(candidates, has_row_here))
            return best_header(candidates, text, columns);
        if (auto header = as_header(text, rest, source.at(line), columns))
            candidates.push_back(std::move(*header));
        rest.remove_prefix(std::min(end + 1, rest.size()));
    }
    return best_header(candidates, "", columns);
}

} // namespace ttp::io
