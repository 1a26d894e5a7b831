#include "solver/io/losses.hpp"
#include "solver/io/table/csv.hpp"
#include "solver/io/table/instance_columns.hpp"
#include "solver/io/text/angles.hpp"
#include "solver/io/text/checks.hpp"
#include "solver/io/text/lines.hpp"
#include "solver/model/globe.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/names.hpp"

#include <cmath>
#include <numeric>
#include <unordered_map>

namespace ttp::io {
namespace {

bool is_on_globe(const Table& table) {
    return table.columns().data() == globe_columns.data();
}

Point position_in(Table& table) {
    if (!is_on_globe(table))
        return checked_position({table.real(x_column, "x"), table.real(y_column, "y")},
                                table.place());
    const auto angle = [&table](InstanceColumn column, Axis axis, const char* what) {
        return is_number(table.cell(column)) ? table.real(column, what)
                                             : read_angle(table.cell(column), axis, table.place());
    };
    return checked_on_globe({angle(x_column, Axis::latitude, "the latitude"),
                             angle(y_column, Axis::longitude, "the longitude")},
                            table.place());
}

class LocationRows {
public:
    /// The location of the table's current row: a new one, unless its id has been seen.
    LocationId add(Table& table) {
        const Point position = position_in(table);
        const auto next = static_cast<LocationId>(locations_.size());
        if (const std::string_view id = table.cell(id_column); !id.empty()) {
            const LocationId known = by_id_.try_emplace(std::string(id), next).first->second;
            if (known != next && locations_[known].position != position)
                table.place().refuse("the location_id " + excerpt(id) +
                                     " has other coordinates in an earlier row");
            if (known != next)
                return known;
        }
        check_limit(locations_.size() + 1, limits::locations, "locations", table.place());
        locations_.push_back({position, std::string(cell_text(table.cell(name_column)))});
        return next;
    }

    bool add_up_to(Point total) const {
        constexpr double rounding = 1e-6;
        Point rest = total;
        for (const Location& location : locations_)
            rest = {rest.x - location.position.x, rest.y - location.position.y};
        return locations_.size() > 1 &&
               std::hypot(rest.x, rest.y) <= rounding * std::hypot(total.x, total.y);
    }

    std::vector<Location> release() { return std::move(locations_); }

private:
    std::vector<Location> locations_;
    std::unordered_map<std::string, LocationId> by_id_;
};

bool says_total(std::string_view cell) {
    if (cell.empty() || is_digit(cell[0]))
        return false;
    const std::string word = normalised(cell.substr(0, cell.find(':')));
    return word == "total" || word == "totals" || word == "grand total" || word == "sum";
}

/// Whether the row calls itself a total or names no location, and is the total of the items so far.
/// In a table without items, it must be the total of the coordinates.
bool is_total_row(Table& table, const ItemList& items, const LocationRows& locations) {
    if (!table.has(profit_column))
        return says_total(table.cell(name_column)) && is_number(table.cell(x_column)) &&
               is_number(table.cell(y_column)) &&
               locations.add_up_to({table.real(x_column, "x"), table.real(y_column, "y")});
    const bool unlabelled = table.cell(x_column).empty() && table.cell(y_column).empty() &&
                            table.cell(name_column).empty() && table.cell(id_column).empty();
    return (unlabelled || says_total(table.cell(name_column)) ||
            says_total(table.cell(x_column))) &&
           items.size() > 0 && !table.cell(profit_column).empty() &&
           table.whole(profit_column, "the profit") == items.total_profit() &&
           table.whole(weight_column, "the weight") == items.total_weight();
}

/// The items in the order of their rows, without those that would read back as no item.
std::vector<Item> items_by_row(Reduction& reduction) {
    std::vector<Item> items = reduction.instance().items;
    if (std::erase_if(items,
                      [](const Item& item) { return item.profit == 0 && item.weight == 0; }) > 0)
        reduction.report("Items with neither profit nor weight are left out.");
    if (!std::ranges::is_sorted(items, {}, &Item::location)) {
        reduction.report("The items are renumbered in the order of their locations.");
        std::ranges::stable_sort(items, {}, &Item::location);
    }
    return items;
}

} // namespace

std::optional<Table> find_instance_table(Source& source) {
    auto table = Table::find(source, plane_columns);
    return table ? table : Table::find(source, globe_columns);
}

Table headless_instance_table(Source& source) {
    const std::string_view text = source.text();
    const auto holds = [text](char letter) { return text.find(letter) != std::string_view::npos; };
    const Rows rows(text, source.at(1),
                    holds('\t')  ? '\t'
                    : holds(';') ? ';'
                    : holds(',') ? ','
                                 : ' ');
    std::size_t width = 0;
    bool name_first = false;
    bool name_last = false;
    for (Rows scan = rows; scan.next();) {
        const auto& cells = scan.cells();
        if (width == 0)
            name_first = !is_number(cells.front());
        if (cells.size() > width)
            name_last = !cells.back().empty() && !is_number(cells.back());
        width = std::max(width, cells.size());
    }
    const auto count = static_cast<int>(width);
    name_last = !name_first && (name_last || count == 5);
    const int first = name_first ? 1 : 0;
    const int numbers = count - (name_first || name_last ? 1 : 0);
    Rows sample = rows;
    // Five numbers could as well begin with an index as end with a name.
    const bool doubtful = count == 5 && sample.next() && sample.cells().size() == 5 &&
                          std::ranges::all_of(sample.cells(), is_number);
    if ((numbers != 2 && numbers != 4) || doubtful)
        source.at(1).refuse("expected the columns x, y, profit and weight, with or without a name; "
                            "for any other arrangement, copy the header row too");
    source.note(std::string("There is no header row, so the numbers were taken as x, y") +
                (numbers == 4 ? ", profit and weight." : "."));
    return {source,
            plane_columns,
            rows,
            {first, first + 1, numbers == 4 ? first + 2 : -1, numbers == 4 ? first + 3 : -1,
             name_first  ? 0
             : name_last ? count - 1
                         : -1,
             -1},
            width};
}

Loaded read_instance_table(Table table) {
    const Place header = table.place();
    if (table.has(profit_column) != table.has(weight_column))
        header.refuse(lone_item_column(table.has(profit_column)));
    table.begin();
    LocationRows locations;
    ItemList items;
    while (table.next()) {
        if (is_total_row(table, items, locations)) {
            table.note_skipped_row("totals");
            continue;
        }
        const LocationId location = locations.add(table);
        if (table.cell(profit_column).empty() && table.cell(weight_column).empty())
            continue;
        if (says_no_value(table.cell(profit_column)) && says_no_value(table.cell(weight_column))) {
            table.note("Rows with " + excerpt(table.cell(profit_column)) +
                       " for profit and weight were read as locations without an item.");
            continue;
        }
        const std::uint64_t profit = table.whole(profit_column, "the profit");
        const std::uint64_t weight = table.whole(weight_column, "the weight");
        if (profit > 0 || weight > 0)
            items.add(location, profit, weight, table.place());
    }
    Loaded loaded{.format = table.delimiter() == '\t' ? Format::tsv : Format::csv};
    loaded.document.instance = {.locations = locations.release(), .items = items.release()};
    if (is_on_globe(table))
        loaded.document.instance.metric.kind = MetricKind::great_circle;
    if (loaded.document.instance.locations.empty())
        header.refuse("there are no rows below the header");
    return loaded;
}

Formatted format_instance_table(const Document& document, char delimiter) {
    Reduction reduction(document);
    reduction.drop_knapsack_rules();
    reduction.assume_rules(Visit::collected, StartItems::last);
    const Instance& instance = reduction.instance();
    const bool on_globe = instance.metric.kind == MetricKind::great_circle &&
                          std::ranges::all_of(instance.locations, [](const Location& at) {
                              return is_latitude(at.position.x) && is_longitude(at.position.y);
                          });
    if (instance.metric.kind != MetricKind::euclidean && !on_globe)
        reduction.report(std::string("The metric (") + name_of(instance.metric.kind) +
                         ") cannot be expressed; distances become Euclidean.");
    const std::vector<Item> items = items_by_row(reduction);
    const bool needs_ids = std::ranges::adjacent_find(items, {}, &Item::location) != items.end();
    const bool has_names =
        std::ranges::any_of(instance.locations, [](const auto& at) { return !at.name.empty(); });

    std::string text = std::string(on_globe ? "latitude,longitude" : "x,y") + ",profit,weight" +
                       (has_names ? ",name" : "") + (needs_ids ? ",location_id\n" : "\n");
    std::ranges::replace(text, ',', delimiter);
    auto item = items.begin();
    for (LocationId id = 0; id < instance.locations.size(); ++id) {
        const auto& [position, name] = instance.locations[id];
        const std::string before =
            exact_text(position.x) + delimiter + exact_text(position.y) + delimiter;
        const std::string after = (has_names ? delimiter + text_cell(name) : "") +
                                  (needs_ids ? delimiter + std::to_string(id + 1) : "") + '\n';
        if (item == items.end() || item->location != id)
            text.append(before).append(1, delimiter).append(after);
        for (; item != items.end() && item->location == id; ++item) {
            append_number(text += before, item->profit);
            append_number(text += delimiter, item->weight);
            text += after;
        }
    }
    return reduction.finish(with_utf8_mark_if_needed(std::move(text)));
}

} // namespace ttp::io
