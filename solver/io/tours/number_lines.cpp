#include "solver/io/text/lines.hpp"
#include "solver/io/text/numbers.hpp"
#include "solver/io/tours/text_tours.hpp"

#include <algorithm>
#include <map>

namespace ttp::io {
namespace {

struct NumberLine {
    std::string_view text;
    Place place;
    std::size_t words = 0;
};

/// Without titles above, and without an end mark or a remark such as "Length: 140" below.
std::vector<NumberLine> number_lines(const Source& source) {
    const auto is_numeric = [](std::string_view text) {
        return looks_numeric(take_word(text, "(\""));
    };
    std::vector<NumberLine> found;
    for (Lines lines(source); lines.next();)
        if (!found.empty() || is_numeric(lines.text()))
            found.push_back({lines.text(), lines.place(), count_words(lines.text(), ",;")});
    const auto is_closing = [&](std::string_view text) {
        return text == "-1" || normalised(text) == "eof" ||
               (!is_numeric(text) && text.find_first_of(":=") != std::string_view::npos);
    };
    while (!found.empty() && is_closing(found.back().text))
        found.pop_back();
    if (found.empty())
        source.whole().refuse(
            source.text().find_first_of("0123456789") != std::string_view::npos &&
                    source.text().find(',') != std::string_view::npos
                ? "this seems to be a table, but not of solutions: it needs a column titled tour, "
                  "with a list in each row, or one titled location, with a row for each stop"
                : "this is not a solution in any known format: it has no line of numbers");
    if (std::string_view& last = found.back().text; last.ends_with(" -1"))
        last.remove_suffix(3);
    return found;
}

IdList ids_on(const NumberLine& line, std::size_t most_words = std::string_view::npos) {
    std::string_view rest = line.text;
    if (most_words < line.words)
        for (std::size_t word = 0; word < most_words; ++word)
            take_word(rest, ",;");
    IdList list{.place = line.place};
    append_ids(list.ids,
               most_words < line.words ? line.text.substr(0, line.text.size() - rest.size())
                                       : line.text,
               "the value", line.place);
    return list;
}

/// The cycle that the edges form, in the direction of the first. Unset if they form anything else.
std::optional<IdList> cycle_of(std::span<const NumberLine> edges) {
    std::map<std::int32_t, std::vector<std::int32_t>> links;
    IdList cycle{.place = edges[0].place};
    for (const NumberLine& edge : edges) {
        const std::vector<std::int32_t> ends = ids_on(edge, 2).ids;
        if (ends.size() != 2)
            return std::nullopt;
        links[ends[0]].push_back(ends[1]);
        links[ends[1]].push_back(ends[0]);
        if (cycle.ids.empty())
            cycle.ids = ends;
    }
    if (std::ranges::any_of(links, [](const auto& node) { return node.second.size() != 2; }))
        return std::nullopt;
    while (cycle.ids.back() != cycle.ids.front()) {
        const std::vector<std::int32_t>& next = links[cycle.ids.back()];
        cycle.ids.push_back(next[next[0] == cycle.ids[cycle.ids.size() - 2] ? 1 : 0]);
    }
    return cycle.ids.size() == edges.size() + 1 ? std::optional(cycle) : std::nullopt;
}

/// linkern writes the numbers of nodes and edges, and then "from to length" for each edge.
std::optional<IdList> read_edge_tour(std::span<const NumberLine> lines, InstanceSize size) {
    constexpr std::size_t fewest_edges = 3;
    if (lines.size() < 2 || size.locations < fewest_edges)
        return std::nullopt;
    const std::size_t width = lines[1].words;
    if ((width != 2 && width != 3) ||
        !std::ranges::all_of(lines.subspan(1, lines.size() - 2),
                             [width](const NumberLine& line) { return line.words == width; }))
        return std::nullopt;
    std::string_view top = lines[0].text;
    const std::string_view count = take_word(top, ",;");
    const bool has_header = lines[0].words == 2 && count == take_word(top, ",;") && count != "0" &&
                            count != "1" && lines.size() > fewest_edges - 1;
    if (!has_header) {
        const bool are_edges = lines.size() == size.locations && lines[0].words == width &&
                               lines.back().words == width && width < size.locations;
        return are_edges ? cycle_of(lines) : std::nullopt;
    }
    const auto promised = static_cast<std::size_t>(ids_on(lines[0]).ids.at(0));
    if (promised != size.locations && promised != lines.size() - 1)
        return std::nullopt;
    const std::size_t found = lines.size() - 1;
    auto cycle = promised == found ? cycle_of(lines.subspan(1)) : std::nullopt;
    // A thief who stays at home, above a packing plan, looks like the header.
    const bool is_packing =
        width == size.items && lines[1].text.find_first_not_of("01 \t,;") == std::string_view::npos;
    if (cycle || is_packing || width == 2)
        return cycle;
    if (promised != found)
        lines.back().place.refuse("found " + std::to_string(found) + " edges, but line " +
                                  std::to_string(lines[0].place.line) + " says " +
                                  std::to_string(promised) +
                                  (found < promised ? "; the file may be cut short" : ""));
    lines[0].place.refuse("this is a list of edges, but they do not form one tour");
}

IdList joined_ids(std::span<const NumberLine> lines) {
    IdList all{.place = lines[0].place};
    for (const NumberLine& line : lines)
        append_ids(all.ids, line.text, "the value", line.place);
    return all;
}

/// A tour below a lone number: its count of stops, as Concorde writes it, or its length.
std::optional<IdList> read_tour_below_number(std::span<const NumberLine> lines, InstanceSize size,
                                             Source& source) {
    if (lines.size() < 2 || lines[0].words != 1 || !is_number(lines[0].text))
        return std::nullopt;
    const IdList tour = joined_ids(lines.subspan(1));
    if (only_marks(tour.ids))
        return std::nullopt;
    const bool is_count = lines[0].text == std::to_string(size.locations);
    const bool is_first_stop = !tour.ids.empty() &&
                               lines[0].text == std::to_string(tour.ids.back()) &&
                               lines[1].words == 1;
    if (is_full_tour(tour.ids, size) && !is_first_stop) {
        if (!is_count)
            source.note("The number on line " + std::to_string(lines[0].place.line) +
                        " was taken as the tour's length, and skipped.");
        return tour;
    }
    if (lines[1].words == 1 || (!is_count && lines[0].text != std::to_string(tour.ids.size())))
        return std::nullopt;
    if (is_count && tour.ids.size() < size.locations)
        lines.back().place.refuse("found " + std::to_string(tour.ids.size()) + " stops, but line " +
                                  std::to_string(lines[0].place.line) + " says " +
                                  std::to_string(size.locations) + "; the file may be cut short");
    return tour;
}

std::vector<Plan> read_packing_plans(std::vector<IdList> rows, InstanceSize size) {
    if (rows.size() % 2 != 0)
        rows.back().place.refuse("the last tour has no packing plan; the file may be cut short");
    std::vector<Plan> plans;
    for (std::size_t index = 0; index < rows.size(); index += 2) {
        const auto& [marks, place] = rows[index + 1];
        if (!only_marks(marks))
            place.refuse("expected a packing plan, with a 0 or 1 for each item");
        if (marks.size() != size.items)
            place.refuse("the packing plan has " + std::to_string(marks.size()) +
                         " entries, but the instance has " + std::to_string(size.items) + " items");
        plans.push_back({.stops = std::move(rows[index].ids), .place = rows[index].place});
        plans.back().take_marked(marks);
    }
    return plans;
}

} // namespace

std::vector<Plan> read_number_lines(Source& source, InstanceSize size) {
    const std::vector<NumberLine> lines = number_lines(source);
    if (count_words(lines[0].text) == 2 && lines[0].text.find('.') != std::string_view::npos)
        lines[0].place.refuse(
            "this is a front of times and profits (.f), or a table of points, without tours");
    auto tour = read_edge_tour(lines, size);
    if (!tour)
        tour = read_tour_below_number(lines, size, source);
    if (tour)
        return tours_without_items({std::move(*tour)}, size, source);

    std::vector<IdList> rows;
    IdList all{.place = lines[0].place};
    for (const NumberLine& line : lines) {
        rows.push_back(ids_on(line));
        if (all.ids.size() <= size.locations + 1 || all.ids.size() < rows.size())
            all.ids.insert(all.ids.end(), rows.back().ids.begin(), rows.back().ids.end());
    }
    const bool has_packing =
        rows.size() > 1 && rows[1].ids.size() == size.items && only_marks(rows[1].ids);
    const bool is_column =
        std::ranges::all_of(rows, [](const IdList& row) { return row.ids.size() == 1; });
    const bool starts_again = rows.size() > 1 && !rows[0].ids.empty() && rows[1].ids.size() > 1 &&
                              rows[1].ids[0] == rows[0].ids[0];
    const bool is_wrapped = !has_packing && !starts_again && is_full_tour(all.ids, size);
    if (is_column || is_wrapped)
        return tours_without_items({std::move(all)}, size, source);
    const bool all_tours = std::ranges::all_of(rows, [size](const IdList& row) {
        return row.ids.size() >= size.locations && row.ids.size() <= size.locations + 1 &&
               !only_marks(row.ids);
    });
    if (size.items == 0 || rows.size() == 1 || all_tours)
        return tours_without_items(std::move(rows), size, source);
    return read_packing_plans(std::move(rows), size);
}

} // namespace ttp::io
