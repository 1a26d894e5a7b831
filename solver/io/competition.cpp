#include "solver/io/competition.hpp"

#include "solver/io/text/lines.hpp"
#include "solver/io/text/numbers.hpp"

namespace ttp::io {
namespace {

/// Moves to the first line of numbers, past any title. False if there is none.
bool skip_title(Lines& lines) {
    while (lines.next())
        if (std::string_view rest = lines.text(); looks_numeric(take_word(rest)))
            return true;
    return false;
}

std::string bracketed_pair(const std::vector<LocationId>& stops, const std::vector<ItemId>& items) {
    return '[' + id_list(stops, ",") + "]\n[" + id_list(items, ",") + "]\n";
}

} // namespace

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

Formatted format_bracketed_lists(std::span<const Solution> solutions) {
    Formatted file;
    for (const Solution& solution : solutions)
        file.text += bracketed_pair(open_tour(solution), solution.items);
    return file;
}

Formatted format_thop_lists(std::span<const Solution> solutions, const Model& model) {
    if (!model.start() || !model.end())
        return {format_bracketed_lists(solutions).text,
                {"Thief orienteering has a fixed start and a separate end, but these rules do not, "
                 "so each tour is written from its start."}};
    Formatted file;
    for (const Solution& solution : solutions)
        file.text +=
            bracketed_pair({solution.tour.begin() + 1, solution.tour.end() - 1}, solution.items);
    return file;
}

} // namespace ttp::io
