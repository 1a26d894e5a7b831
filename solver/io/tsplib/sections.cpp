#include "solver/io/tsplib/sections.hpp"

#include "solver/io/text/checks.hpp"
#include "solver/io/tsplib/column_order.hpp"
#include "solver/model/limits.hpp"

#include <algorithm>
#include <array>

namespace ttp::io {
namespace {

/// The values of a row that must have exactly that many, in the usual order.
template <std::size_t Count>
std::array<std::string_view, Count> row_of(const Lines& lines, const ColumnOrder& order) {
    std::string_view rest = lines.text();
    // Commas separate values only in a row that has no other separator, or before a blank.
    const bool by_commas = rest.find(',') != std::string_view::npos && count_words(rest) == 1;
    const std::string_view separators = by_commas ? "," : ";";
    std::array<std::string_view, Count> words;
    for (const std::size_t column : order.columns) {
        std::string_view& word = words[column];
        word = take_word(rest, separators);
        if (word.size() > 1 && word.ends_with(','))
            word.remove_suffix(1);
    }
    if (words[order.columns.back()].empty() || !take_word(rest, separators).empty()) {
        const std::size_t found = count_words(lines.text(), separators);
        const bool cut = found < Count && !Lines(lines).next();
        lines.place().refuse("expected " + std::to_string(Count) + " values (" + order.names +
                             "), but " + excerpt(lines.text()) + " has " + std::to_string(found) +
                             (cut ? "; the file may be cut short" : ""));
    }
    return words;
}

/// Which entries of each row a layout lists. A symmetric matrix by columns is its mirror by rows.
struct MatrixLayout {
    bool lower = true;
    bool diagonal = true;
    bool upper = true;

    std::size_t first(std::size_t row) const { return lower ? 0 : row + (diagonal ? 0 : 1); }
    std::size_t end(std::size_t row, std::size_t count) const {
        return upper ? count : row + (diagonal ? 1 : 0);
    }
};

MatrixLayout layout_named(const KeywordFile::Entry& entry) {
    const std::string name = normalised(entry.text);
    if (name == "full matrix")
        return {};
    for (const bool upper : {false, true})
        for (const bool diagonal : {false, true})
            for (const bool by_row : {false, true})
                if (name == std::string(upper ? "upper" : "lower") + (diagonal ? " diag" : "") +
                                (by_row ? " row" : " col"))
                    return {
                        .lower = upper != by_row, .diagonal = diagonal, .upper = upper == by_row};
    entry.place.refuse("the EDGE_WEIGHT_FORMAT " + excerpt(entry.text) +
                       " is not a matrix layout, such as FULL_MATRIX or UPPER_ROW");
}

/// Comes first, so that a header alone cannot cause a large allocation.
void check_entry_count(const KeywordFile::Entry& section, MatrixLayout layout,
                       const Promise& dimension) {
    std::size_t needed = 0;
    for (std::size_t row = 0; row < dimension.count; ++row)
        needed += layout.end(row, dimension.count) - layout.first(row);
    std::size_t found = 0;
    Lines lines = section.lines();
    while (lines.next())
        found += count_words(lines.text());
    if (found != needed)
        (found > 0 ? lines.place() : section.place)
            .refuse("the matrix has " + std::to_string(found) + " entries, but DIMENSION " +
                    std::to_string(dimension.count) + " needs " + std::to_string(needed) +
                    " in this layout" + (found < needed ? "; the file may be cut short" : ""));
}

} // namespace

void Promise::check(std::size_t found, std::string_view things, Place end) const {
    if (found != count)
        end.refuse("found " + std::to_string(found) + " " + std::string(things) + ", but " +
                   std::string(key) + " on line " + std::to_string(place.line) + " says " +
                   std::to_string(count) + (found < count ? "; the file may be cut short" : ""));
}

Nodes read_nodes(const KeywordFile::Entry& section, const std::optional<Promise>& dimension,
                 Numbers& numbers) {
    const ColumnOrder order = column_order(section, {"index|id|node|city", "x", "y"});
    Nodes nodes;
    Place place = section.place;
    for (Lines lines = section.lines(); lines.next();) {
        place = lines.place();
        check_limit(nodes.labels.size() + 1, limits::locations, "locations", place);
        const auto [label, x, y] = row_of<3>(lines, order);
        nodes.labels.push_back(numbers.whole(label, "the index", place));
        nodes.positions.push_back(
            checked_position({numbers.real(x, "x", place), numbers.real(y, "y", place)}, place));
    }
    if (dimension)
        dimension->check(nodes.labels.size(), "locations", place);
    if (nodes.labels.empty())
        place.refuse("the section lists no locations");
    return nodes;
}

NodeLabels::NodeLabels(const std::vector<std::uint64_t>& labels, Source& source) {
    bool from_one = true;
    for (LocationId id = 0; id < labels.size(); ++id) {
        sorted_.emplace_back(labels[id], id);
        from_one = from_one && labels[id] == id + 1;
    }
    if (from_one)
        return;
    std::ranges::sort(sorted_);
    const auto same_label = [](const auto& a, const auto& b) { return a.first == b.first; };
    if (std::ranges::adjacent_find(sorted_, same_label) == sorted_.end()) {
        source.note(
            "The file does not number its locations 1, 2, 3 and so on, so they were renumbered in "
            "file order. Tours and answers, read or written, use the new numbers and not the "
            "file's index column. Any items stay where the file puts them.");
        return;
    }
    source.note("The index column repeats a number, so locations are known by their order.");
    for (LocationId id = 0; id < labels.size(); ++id)
        sorted_[id] = {id + 1, id};
}

std::optional<LocationId> NodeLabels::find(std::uint64_t label) const {
    const std::uint64_t guess = label - sorted_.front().first;
    if (guess < sorted_.size() && sorted_[guess].first == label)
        return sorted_[guess].second;
    const auto found = std::ranges::lower_bound(sorted_, std::pair(label, LocationId{0}));
    if (found == sorted_.end() || found->first != label)
        return std::nullopt;
    return found->second;
}

std::vector<Item> read_items(const KeywordFile::Entry& section, const std::optional<Promise>& count,
                             const NodeLabels& labels, Numbers& numbers) {
    const ColumnOrder order =
        column_order(section, {"index|id|item", "profit|value", "weight", "location|node|city"});
    ItemList items;
    Place place = section.place;
    for (Lines lines = section.lines(); lines.next();) {
        place = lines.place();
        const auto [index, profit, weight, node] = row_of<4>(lines, order);
        numbers.whole(index, "the index", place);
        const auto location = labels.find(numbers.whole(node, "the location", place));
        if (!location)
            place.refuse("item " + std::to_string(items.size() + 1) + " lies at location " +
                         excerpt(node) + ", which does not exist");
        const std::uint64_t gain = numbers.whole(profit, "the profit", place);
        items.add(*location, gain, numbers.whole(weight, "the weight", place), place);
    }
    if (count)
        count->check(items.size(), "items", place);
    return items.release();
}

std::vector<Distance> read_matrix(const KeywordFile::Entry& section,
                                  const KeywordFile::Entry& layout_entry, const Promise& dimension,
                                  Numbers& numbers) {
    const std::size_t count = dimension.count;
    check_limit(count, limits::tabled_locations, "locations in a matrix", dimension.place);
    const MatrixLayout layout = layout_named(layout_entry);
    check_entry_count(section, layout, dimension);

    std::vector<Distance> matrix(count * count);
    Lines lines = section.lines();
    std::string_view rest;
    for (std::size_t row = 0; row < count; ++row)
        for (std::size_t column = layout.first(row); column < layout.end(row, count); ++column) {
            std::string_view word = take_word(rest);
            while (word.empty() && lines.next())
                word = take_word(rest = lines.text());
            const Distance distance = numbers.real(word, "the distance", lines.place());
            if (row == column) // files fill the diagonal with 0, 9999 or -1
                continue;
            checked_length(distance, "the distance", lines.place());
            if (layout.upper && column < row)
                check_symmetric(distance, matrix[row * count + column], row, column, lines.place());
            matrix[row * count + column] = matrix[column * count + row] = distance;
        }
    return matrix;
}

} // namespace ttp::io
