#include "solver/io/competition.hpp"

#include "solver/io/text/lines.hpp"
#include "solver/io/text/numbers.hpp"

namespace ttp::io {
namespace {

struct IdRow {
    std::vector<std::int32_t> ids;
    Place place;
};

/// Moves to the first line of numbers, past any title. False if there is none.
bool skip_title(Lines& lines) {
    while (lines.next())
        if (std::string_view rest = lines.text(); looks_numeric(take_word(rest)))
            return true;
    return false;
}

bool only_marks(const std::vector<std::int32_t>& ids) {
    return std::ranges::all_of(ids, [](std::int32_t id) { return id <= 1; });
}

std::vector<IdRow> read_id_rows(Source& source) {
    Lines lines(source);
    if (!skip_title(lines))
        source.whole().refuse(
            "this is not a solution in any known format: it has no line of numbers");
    if (count_words(lines.text()) == 2 && lines.text().find('.') != std::string_view::npos)
        lines.place().refuse("this is a front of times and profits (.f), without tours");
    std::vector<IdRow> rows;
    do {
        rows.push_back({.place = lines.place()});
        append_ids(rows.back().ids, lines.text(), "the value", lines.place());
    } while (lines.next());
    return rows;
}

void apply_packing(Plan& plan, const IdRow& row, std::size_t item_count) {
    if (!only_marks(row.ids))
        row.place.refuse("expected a packing plan, with a 0 or 1 for each item");
    if (row.ids.size() != item_count)
        row.place.refuse("the packing plan has " + std::to_string(row.ids.size()) +
                         " entries, but the instance has " + std::to_string(item_count) + " items");
    plan.take_marked(row.ids);
}

std::vector<IdRow> read_lists(Source& source) {
    std::vector<IdRow> lists;
    bool open = false;
    for (Lines lines(source); lines.next();) {
        for (std::string_view rest = lines.text(); !rest.empty();) {
            const std::size_t end = std::min(rest.find_first_of("[]"), rest.size());
            if (open)
                append_ids(lists.back().ids, rest.substr(0, end), "the value", lines.place());
            if (end == rest.size())
                break;
            if (open == (rest[end] == '['))
                lines.place().refuse(open ? "a list opens before the last one is closed"
                                          : "a list is closed that was never opened");
            open = !open;
            if (open)
                lists.push_back({.place = lines.place()});
            rest.remove_prefix(end + 1);
        }
    }
    if (open)
        lists.back().place.refuse("the list is never closed; the file may be cut short");
    return lists;
}

/// Some programs list a 0 or 1 for each item. No valid list of item numbers looks like that.
bool is_packing_plan(const Plan& plan, std::size_t item_count) {
    const auto zeros = static_cast<std::size_t>(std::ranges::count(plan.items, 0));
    return plan.items.size() == item_count && only_marks(plan.items) &&
           (zeros > (plan.first_number() == 0 ? 1 : 0) || item_count - zeros > 1);
}

} // namespace

std::vector<Plan> read_packing_plans(Source& source, std::size_t item_count) {
    std::vector<IdRow> rows = read_id_rows(source);
    if (std::ranges::all_of(rows, [](const IdRow& row) { return row.ids.size() == 1; })) {
        for (std::size_t index = 1; index < rows.size(); ++index)
            rows[0].ids.push_back(rows[index].ids[0]);
        rows.resize(1);
    }
    const bool tours_only = item_count == 0 || rows.size() == 1;
    if (tours_only && item_count > 0)
        source.note("The file has a tour but no packing plan, so nothing is collected.");
    if (!tours_only && rows.size() % 2 != 0)
        rows.back().place.refuse("the last tour has no packing plan; the file may be cut short");
    std::vector<Plan> plans;
    for (std::size_t index = 0; index < rows.size(); index += tours_only ? 1 : 2) {
        plans.push_back({.stops = std::move(rows[index].ids), .place = rows[index].place});
        if (!tours_only)
            apply_packing(plans.back(), rows[index + 1], item_count);
    }
    return plans;
}

Formatted format_packing_plans(std::span<const Solution> solutions, std::size_t item_count) {
    std::string nothing;
    for (std::size_t item = 0; item < item_count; ++item)
        nothing += item == 0 ? "0" : " 0";
    Formatted file;
    for (const Solution& solution : solutions) {
        std::string marks = nothing;
        for (const ItemId item : solution.items)
            marks.at(2 * item) = '1';
        // One number alone would read as the top of a column.
        file.text += id_list(solution.tour.size() > 2 ? open_tour(solution) : solution.tour, " ");
        file.text.append("\n").append(marks).append("\n\n");
    }
    return file;
}

std::vector<FrontPoint> read_objectives(Source& source) {
    std::vector<FrontPoint> points;
    Numbers numbers;
    Lines lines(source);
    for (bool more = skip_title(lines); more; more = lines.next()) {
        std::string_view rest = lines.text();
        const std::string_view separators =
            count_words(rest) == 1 || rest.find(", ") != std::string_view::npos ? "," : ";";
        if (count_words(rest, separators) != 2)
            lines.place().refuse("expected a time and a profit, but found " + excerpt(rest));
        const Time time = numbers.real(take_word(rest, separators), "the time", lines.place());
        std::string_view profit = take_word(rest, separators);
        if (profit.starts_with('-')) { // as programs that minimise both objectives write it
            profit.remove_prefix(1);
            source.note("Negative profits were read as positive.");
        }
        points.push_back(
            checked_point(time, numbers.whole(profit, "the profit", lines.place()), lines.place()));
    }
    return points;
}

Formatted format_objectives(std::span<const Solution> solutions) {
    Formatted file{.losses = {"Only times and profits are written, without tours or items."}};
    for (const Solution& solution : solutions)
        file.text += exact_text(solution.time) + ' ' + exact_text(solution.profit) + '\n';
    return file;
}

bool has_bracketed_lists(const Source& source) {
    for (Lines lines(source); lines.next();) {
        const std::string_view line = lines.text();
        // In a table, a delimiter comes before any name that may hold a bracket.
        const std::size_t open = line.find_first_of("[,;");
        if (open != std::string_view::npos && line[open] == '[') {
            const std::string_view inside = trimmed(line.substr(open + 1));
            if (inside.empty() || is_digit(inside[0]))
                return true;
        }
    }
    return false;
}

std::vector<Plan> read_bracketed_lists(Source& source, std::size_t item_count) {
    std::vector<IdRow> lists = read_lists(source);
    if (lists.size() % 2 != 0)
        lists.back().place.refuse("the tour has no list of items after it; write [] for none");
    std::vector<Plan> plans;
    for (std::size_t index = 0; index < lists.size(); index += 2) {
        Plan& plan = plans.emplace_back(Plan{.stops = std::move(lists[index].ids),
                                             .items = lists[index + 1].ids,
                                             .place = lists[index].place});
        if (is_packing_plan(plan, item_count))
            plan.take_marked(lists[index + 1].ids);
    }
    return plans;
}

Formatted format_bracketed_lists(std::span<const Solution> solutions) {
    Formatted file;
    for (const Solution& solution : solutions)
        file.text +=
            '[' + id_list(open_tour(solution), ",") + "]\n[" + id_list(solution.items, ",") + "]\n";
    return file;
}

} // namespace ttp::io
