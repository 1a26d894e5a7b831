#include "solver/io/table/csv.hpp"
#include "solver/io/text/lines.hpp"
#include "solver/model/evaluate.hpp"
#include "solver/model/names.hpp"

namespace ttp::io {
namespace {

constexpr const char* no_items_column = "The table has no items column, so nothing is collected.";

/// Whether what passed for a header is a line such as "Tour: [1, 3, 2]", or a title above lists.
bool is_label_of_list(const Table& table, const Source& source) {
    const std::vector<std::string>& titles = table.titles();
    if (titles.size() == 1)
        return find_title(titles, tour_titles) == 0 &&
               (normalised(titles[0]) != "tour" ||
                source.text().find('[') != std::string_view::npos);
    return std::ranges::any_of(titles, [](const std::string& title) {
        const std::size_t mark = title.find_first_of(":=[");
        return is_number(title) || (mark != std::string::npos &&
                                    title.find_first_of("0123456789", mark) != std::string::npos);
    });
}

/// Names a column of lists that is not read, since it may have been meant as the items.
void note_missing_items(const Table& table, Source& source) {
    source.note(no_items_column);
    for (std::size_t position = 0; position < std::min(table.titles().size(), table.cells().size());
         ++position)
        if (const std::string& cell = table.cells()[position];
            cell.starts_with('[') && cell != table.cell(0))
            source.note(
                "The lists under " + excerpt(table.titles()[position]) +
                " were not used. If they are what is collected, title them items or packing_plan.");
}

/// A row for each solution, with its whole tour in one cell.
std::optional<std::vector<Plan>> read_solution_rows(Source& source, InstanceSize size) {
    enum { tour_column, items_column, packing_column };
    static constexpr std::array columns{
        Column{.titles = tour_titles, .required = true, .numeric = false},
        Column{.titles = item_titles, .numeric = false},
        Column{.titles = packing_titles, .numeric = false}};
    auto table = Table::find(source, columns);
    if (!table || is_label_of_list(*table, source))
        return std::nullopt;
    table->keep_lists_whole();
    std::vector<Plan> plans;
    while (table->next()) {
        Plan& plan = plans.emplace_back(Plan{.place = table->place()});
        append_ids(plan.stops, table->cell(tour_column), "the location", plan.place);
        // Beside a packing plan, a column of items may only count them.
        const bool as_packing = table->has(packing_column) &&
                                (!table->has(items_column) ||
                                 count_words(table->cell(packing_column), ",;") >= size.items);
        IdList items{.place = plan.place};
        append_ids(items.ids, table->cell(as_packing ? packing_column : items_column), "the item",
                   plan.place);
        set_items(plan, items, as_packing ? ListKind::packing : ListKind::items, size);
        if (plans.size() == 1 && !as_packing && !table->has(items_column) && size.items > 0)
            note_missing_items(*table, source);
    }
    // A title such as "order" may also stand above one number for each stop.
    if (plans.size() > 1 &&
        std::ranges::all_of(plans, [](const Plan& plan) { return plan.stops.size() == 1; }))
        return std::nullopt;
    return plans;
}

/// A row for each stop of one tour.
std::optional<std::vector<Plan>> read_stop_rows(Source& source) {
    static constexpr std::array columns{
        Column{.titles = "location|city|node|city id|node id|vertex|tour|route|path",
               .required = true},
        Column{.titles = "items|item", .numeric = false}};
    auto table = Table::find(source, columns);
    if (!table || is_label_of_list(*table, source))
        return std::nullopt;
    if (!table->has(1))
        source.note(no_items_column);
    Plan plan{.place = table->place()};
    while (table->next()) {
        plan.stops.push_back(
            checked_id(table->whole(0, "the location"), "the location", table->place()));
        append_ids(plan.items, table->cell(1), "the item", table->place());
        plan.item_stops.resize(plan.items.size(), plan.stops.back());
    }
    return std::vector{std::move(plan)};
}

} // namespace

std::optional<std::vector<Plan>> read_solution_table(Source& source, InstanceSize size) {
    auto plans = read_solution_rows(source, size);
    return plans ? plans : read_stop_rows(source);
}

std::optional<std::vector<FrontPoint>> read_front_table(Source& source) {
    static constexpr std::array columns{Column{.titles = "time", .required = true},
                                        Column{.titles = "profit", .required = true}};
    auto table = Table::find(source, columns);
    if (!table)
        return std::nullopt;
    table->begin();
    std::vector<FrontPoint> points;
    while (table->next())
        points.push_back(checked_point(table->real(0, "the time"), table->whole(1, "the profit"),
                                       table->place()));
    return points;
}

Formatted format_tour_table(std::span<const Solution> solutions, const Model& model) {
    const Solution& solution = solutions.front();
    std::vector<std::vector<ItemId>> taken(model.location_count());
    for (const ItemId item : solution.items)
        taken[model.item(item).location].push_back(item);

    const std::vector<Leg> walk = legs(model, solution.tour, solution.items);
    std::string text = "stop,location,name,x,y,items,load,profit,distance,time\n";
    for (std::size_t stop = 0; stop < solution.tour.size(); ++stop) {
        const bool home = stop == walk.size();
        const Leg leg = home ? Leg{.from = solution.tour.back(),
                                   .load = solution.weight,
                                   .profit = solution.profit,
                                   .distance_before = solution.distance,
                                   .time_before = solution.time}
                             : walk[stop];
        const bool returned = home && leg.from == solution.tour.front();
        const bool collects = model.start_items_last() ? stop > 0 : !returned;
        const auto& [position, name] = model.instance().locations[leg.from];
        text += std::to_string(stop + 1) + ',' + std::to_string(leg.from + 1) + ',' +
                text_cell(name) + ',' + exact_text(position.x) + ',' + exact_text(position.y) +
                ',' + (collects ? id_list(taken[leg.from], " ") : "") + ',' + exact_text(leg.load) +
                ',' + exact_text(leg.profit) + ',' + exact_text(leg.distance_before) + ',' +
                exact_text(leg.time_before) + '\n';
    }
    Formatted table{with_utf8_mark_if_needed(std::move(text))};
    if (solutions.size() > 1)
        table.losses.emplace_back("Only the first solution is written.");
    return table;
}

Formatted format_front_table(std::span<const Solution> solutions) {
    std::string text = "time,profit,weight,distance,lower_bound,guarantee,tour,items\n";
    for (const Solution& solution : solutions)
        text += exact_text(solution.time) + ',' + exact_text(solution.profit) + ',' +
                exact_text(solution.weight) + ',' + exact_text(solution.distance) + ',' +
                (solution.lower_bound ? exact_text(*solution.lower_bound) : "") + ',' +
                name_of(solution.guarantee) + ',' + id_list(solution.tour, " ") + ',' +
                id_list(solution.items, " ") + '\n';
    return {std::move(text)};
}

} // namespace ttp::io
