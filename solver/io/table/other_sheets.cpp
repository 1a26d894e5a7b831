#include "solver/io/disk.hpp"
#include "solver/io/table/instance_columns.hpp"
#include "solver/io/table/sheet.hpp"
#include "solver/io/tours/lists.hpp"
#include "solver/io/unknown_text.hpp"

#include <algorithm>
#include <charconv>
#include <set>

namespace ttp::io {
namespace {

using WholeRow = std::vector<std::int32_t>;

/// The leading cells of each row that are small whole numbers, and the rows' widths.
struct WholeRows {
    explicit WholeRows(const Sheet& sheet) {
        constexpr std::size_t most_rows = 100'000;
        for (Rows scan = sheet.rows(); scan.next() && is_complete;) {
            is_complete = rows.size() < most_rows;
            widths.push_back(filled_width(scan.cells()));
            WholeRow& row = rows.emplace_back();
            for (const std::string& cell : scan.cells()) {
                std::int32_t id = -1;
                const char* const end = cell.data() + cell.size();
                if (std::from_chars(cell.data(), end, id).ptr != end || id < 0)
                    break;
                row.push_back(id);
            }
            is_complete = is_complete && !row.empty();
        }
    }

    std::vector<WholeRow> rows;
    std::vector<std::size_t> widths;
    bool is_complete = true;
};

bool lists_tours(const WholeRows& table) {
    constexpr std::size_t narrowest = 4; // three numbers may well be an index, x and y
    const WholeRow& first = table.rows[0];
    if (first.size() < narrowest || first.size() < table.widths[0])
        return false;
    WholeRow all;
    for (const WholeRow& row : table.rows)
        all.insert(all.end(), row.begin(), row.end());
    return is_round_trip(all) || (is_round_trip(first) && table.rows.size() > 1 &&
                                  (table.rows[1].size() != first.size() ||
                                   is_round_trip(table.rows[1]) || only_marks(table.rows[1])));
}

/// The first two numbers of each row, past a line with the numbers of nodes and edges.
std::vector<std::pair<std::int32_t, std::int32_t>> edges_in(const WholeRows& table) {
    constexpr std::size_t edge_width = 3;
    std::vector<std::pair<std::int32_t, std::int32_t>> edges;
    for (std::size_t index = table.widths[0] == 2 ? 1 : 0; index < table.rows.size(); ++index) {
        if (table.widths[index] != edge_width || table.rows[index].size() < 2)
            return {};
        edges.emplace_back(table.rows[index][0], table.rows[index][1]);
    }
    return table.is_complete && edges.size() > 2 ? edges : decltype(edges)();
}

bool is_closed_chain(const std::vector<std::pair<std::int32_t, std::int32_t>>& edges) {
    for (std::size_t index = 0; index < edges.size(); ++index)
        if (edges[index].second != edges[(index + 1) % edges.size()].first)
            return false;
    return !edges.empty();
}

/// Pairs of different locations, each pair once, that name all locations and some of them often.
bool is_edge_list(const std::vector<std::pair<std::int32_t, std::int32_t>>& edges) {
    std::set<std::int32_t> starts;
    std::set<std::int32_t> ends;
    for (const auto& [from, to] : edges) {
        if (from == to)
            return false;
        starts.insert(from);
        ends.insert({from, to});
    }
    return starts.size() < edges.size() && is_round_trip({ends.begin(), ends.end()}) &&
           std::set(edges.begin(), edges.end()).size() == edges.size();
}

} // namespace

void refuse_other_sheets(const Sheet& sheet) {
    Rows first = sheet.rows();
    if (!first.next())
        sheet.source->whole().refuse("there are no locations");
    const Place place = first.place();
    if (extension_of(place.source) == "f")
        refuse_as(Seeming::front, place);
    const std::vector<std::string> titles = sheet.titles();
    if (find_title(titles, plane_columns[x_column].titles) >= 0 ||
        find_title(titles, globe_columns[x_column].titles) >= 0)
        return;
    if (!titles.empty())
        refuse_by_titles(titles, sheet.source->at(sheet.headings.back().line));
    const WholeRows table(sheet);
    const auto edges = edges_in(table);
    if (lists_tours(table) || is_closed_chain(edges))
        refuse_as(Seeming::solution, place);
    if (is_edge_list(edges))
        refuse_as(Seeming::edge_list, place);
}

} // namespace ttp::io
