#include "solver/io/table/csv.hpp"
#include "solver/model/evaluate.hpp"
#include "solver/model/names.hpp"

namespace ttp::io {
namespace {

/// The columns are the stops, then the items.
std::optional<Table> find_plan_table(Source& source, std::span<const Column> columns) {
    auto table = Table::find(source, columns);
    if (table && !table->has(1))
        source.note("The table has no items column, so nothing is collected.");
    return table;
}

/// A row for each solution, with its whole tour in one cell.
std::optional<std::vector<Plan>> read_solution_rows(Source& source) {
    static constexpr std::array columns{
        Column{.titles = "tour", .required = true, .numeric = false},
        Column{.titles = "items", .numeric = false}};
    auto table = find_plan_table(source, columns);
    if (!table)
        return std::nullopt;
    std::vector<Plan> plans;
    while (table->next()) {
        Plan& plan = plans.emplace_back(Plan{.place = table->place()});
        append_ids(plan.stops, table->cell(0), "the location", plan.place);
        append_ids(plan.items, table->cell(1), "the item", plan.place);
    }
    return plans;
}

/// A row for each stop of one tour.
std::optional<std::vector<Plan>> read_stop_rows(Source& source) {
    static constexpr std::array columns{Column{.titles = "location|city|node", .required = true},
                                        Column{.titles = "items|item", .numeric = false}};
    auto table = find_plan_table(source, columns);
    if (!table)
        return std::nullopt;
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

std::optional<std::vector<Plan>> read_solution_table(Source& source) {
    auto plans = read_solution_rows(source);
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
        const bool collects = model.start_items_last() ? stop > 0 : !home;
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
