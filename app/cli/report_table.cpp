#include "app/cli/report.hpp"
#include "app/cli/text_table.hpp"
#include "solver/io/text/lines.hpp"
#include "solver/io/text/numbers.hpp"
#include "solver/io/wording.hpp"
#include "solver/model/names.hpp"

namespace ttp::cli {
namespace {

using io::count_text;
using io::figure_text;

std::string short_list(const std::vector<std::int32_t>& ids) {
    constexpr std::ptrdiff_t most_shown = 24;
    if (std::ssize(ids) <= most_shown + 1)
        return ids.empty() ? "none" : io::id_list(ids, " ");
    return io::id_list({ids.begin(), ids.begin() + most_shown / 2}, " ") + " … " +
           io::id_list({ids.back()}, " ") + " (--json lists all)";
}

std::string labelled(std::string label, const std::string& value) {
    label.resize(11, ' ');
    return label + value + '\n';
}

std::string one_solution(const Solution& solution, const Model& model, const Goal& goal) {
    const double rent = model.instance().rent;
    std::string text;
    if (goal.kind == ProblemKind::classic)
        text += labelled("Objective",
                         figure_text(objective(solution, rent)) + " at rent " + figure_text(rent));
    const bool has_target = goal.kind == ProblemKind::cttp;
    return text +
           labelled("Profit",
                    count_text(solution.profit) +
                        (has_target ? " for a target of " + count_text(goal.target_profit) : "")) +
           labelled("Time", figure_text(solution.time) +
                                (goal.kind == ProblemKind::budget
                                     ? " of a budget of " + figure_text(goal.max_time)
                                     : "")) +
           labelled("Distance", figure_text(solution.distance)) +
           labelled("Weight", count_text(solution.weight) + " of " + count_text(model.capacity())) +
           labelled("Tour", short_list(solution.tour)) +
           labelled("Items", short_list(solution.items));
}

std::string guarantee_of(const Solution& solution, const Result& result, const Goal& goal,
                         const Options& options) {
    std::optional<double> gap;
    if (result.objective_bound)
        gap = *result.objective_bound - objective(solution, result.model->instance().rent);
    const std::string words = io::guarantee_text(solution, goal, options, gap);
    return solution.guarantee == Guarantee::none ? words
                                                 : name_of(solution.guarantee) + (": " + words);
}

/// A long front is shown by evenly spaced points, with both ends.
std::string front_table(const Result& result, const Goal& goal, const Options& options) {
    const std::size_t count = result.solutions.size();
    const std::size_t shown = options.max_points ? count : std::min<std::size_t>(count, 25);
    std::vector<TextRow> rows{{"Point", "Time", "Profit", "Weight", "Items", "Guarantee"}};
    for (std::size_t row = 0; row < shown; ++row) {
        const std::size_t index = shown == count ? row : row * (count - 1) / (shown - 1);
        const Solution& solution = result.solutions[index];
        rows.push_back({std::to_string(index + 1), figure_text(solution.time),
                        count_text(solution.profit), count_text(solution.weight),
                        count_text(std::ssize(solution.items)),
                        guarantee_of(solution, result, goal, options)});
    }
    return text_table(rows, "rrrrrl") +
           (shown == count ? ""
                           : "Showing " + std::to_string(shown) + " of " + counted(count, "point") +
                                 "; --json lists all.\n");
}

} // namespace

std::string result_table(const Result& result, const Goal& goal, const Options& options) {
    const Model& model = *result.model;
    const std::string name = io::on_one_line(model.instance().name);
    const std::string heading =
        (name.empty() ? "" : name + ": ") + counted(model.location_count(), "location") + ", " +
        counted(model.item_count(), "item") + "; " + name_of(goal.kind) +
        (keeps_tour(goal) ? " along a given tour" : "") + " by the " + name_of(options.method) +
        " method, " + (result.stopped ? "stopped after " : "in ") +
        figure_text(std::ceil(result.seconds * 100) / 100) + " s\n\n";
    if (goal.kind == ProblemKind::pareto || result.solutions.size() != 1)
        return heading + front_table(result, goal, options);
    const Solution& solution = result.solutions.front();
    std::string table = heading + one_solution(solution, model, goal);
    if (solution.profit_bound && solution.guarantee != Guarantee::optimal)
        table += labelled("Bound", "a profit of at most " + count_text(*solution.profit_bound));
    return table + labelled("Guarantee", guarantee_of(solution, result, goal, options));
}

std::string verdicts_table(const io::Imported& imported, const Goal& goal) {
    const Goal shown = goal.kind == ProblemKind::budget ? goal : Goal{.kind = ProblemKind::classic};
    if (imported.solutions.size() == 1) {
        const auto& [solution, fault, model] = imported.solutions.front();
        return fault.empty() ? one_solution(solution, *model, shown) + labelled("Verdict", "valid")
                             : labelled("Verdict", "invalid: " + fault);
    }
    std::vector<TextRow> rows{
        {"Solution", "Time", "Profit", "Weight", "Distance", "Objective", "Verdict"}};
    for (const auto& [solution, fault, model] : imported.solutions) {
        const bool valid = fault.empty();
        rows.push_back({std::to_string(rows.size()), valid ? figure_text(solution.time) : "-",
                        count_text(solution.profit), count_text(solution.weight),
                        figure_text(solution.distance),
                        valid ? figure_text(objective(solution, model->instance().rent)) : "-",
                        valid ? "valid" : "invalid: " + fault});
    }
    return text_table(rows, "rrrrrrl");
}

} // namespace ttp::cli
