#include "app/cli/batch/runner.hpp"

#include "app/cli/model_flags.hpp"
#include "app/cli/solving.hpp"
#include "solver/io/disk.hpp"
#include "solver/io/solutions.hpp"
#include "solver/io/text/encoding.hpp"
#include "solver/io/text/numbers.hpp"

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <utility>

namespace ttp::cli {
namespace {

constexpr std::size_t most_notes_shown = 10; ///< the table has them all

template <class Number>
std::string cell_of(std::optional<Number> value) {
    return value && std::isfinite(static_cast<double>(*value)) ? io::exact_text(*value) : "";
}

/// The sum, over each unit of profit, of `measure` of the least time that brings it.
template <class Measure>
double sum_over_profit(const std::vector<Solution>& front, const Measure& measure) {
    double sum = 0;
    Profit below = 0;
    for (const Solution& point : front)
        sum += measure(point.time) *
               static_cast<double>(point.profit - std::exchange(below, point.profit));
    return sum;
}

void fill_front(RunRow& row, const std::vector<Solution>& front, const KnownValue* known) {
    row[Cell::guarantee] =
        name_of(std::ranges::min_element(front, {}, &Solution::guarantee)->guarantee);
    row[Cell::points] = std::to_string(front.size());
    row[Cell::front_area] = io::exact_text(sum_over_profit(front, [](Time time) { return time; }));
    if (!known || !known->box)
        return;
    const ScoringBox box = *known->box;
    const double area =
        sum_over_profit(front, [&box](Time time) { return std::max(box.nadir_time - time, 0.0); });
    row[Cell::hypervolume] =
        io::exact_text(area / (box.nadir_time - box.ideal_time) / box.ideal_profit);
    row[Cell::box] = box.text();
}

/// A front is stood for by its most profitable point.
void fill_figures(RunRow& row, const Result& result, const Goal& goal) {
    const Solution& solution = result.solutions.back();
    row[Cell::profit] = io::exact_text(solution.profit);
    row[Cell::time] = io::exact_text(solution.time);
    row[Cell::objective] = io::exact_text(objective(solution, result.model->instance().rent));
    row[Cell::lower_bound] = cell_of(solution.lower_bound);
    row[Cell::guarantee] = name_of(solution.guarantee);
    row[Cell::weight] = io::exact_text(solution.weight);
    row[Cell::distance] = io::exact_text(solution.distance);
    if (goal.kind == ProblemKind::cttp)
        row[Cell::target_profit] = io::exact_text(goal.target_profit);
    row[Cell::profit_bound] = cell_of(solution.profit_bound);
    if (goal.kind == ProblemKind::classic)
        row[Cell::objective_bound] = cell_of(result.objective_bound);
    row[Cell::stopped] = result.stopped ? "true" : "false";
}

} // namespace

Runner::Runner(const Arguments& arguments, const Experiment& experiment, const KnownValues& known)
    : experiment_(experiment), known_(known),
      extension_(arguments.has("--format") ? arguments.text("--format") : "json") {
    if (!arguments.has("--keep") && arguments.has("--format"))
        throw Error(ErrorKind::bad_usage, "--format is that of the solutions; add --keep FOLDER");
    if (!arguments.has("--keep"))
        return;
    extension_.erase(0, extension_.find_first_not_of('.'));
    if (!io::solution_format_for("." + extension_, 1) || extension_.find('/') != std::string::npos)
        arguments.refuse("--format", "one of json|ttp.json|x|f|sol|thop.sol|tour|csv");
    folder_ = arguments.text("--keep");
    std::error_code fault;
    std::filesystem::create_directories(*folder_, fault);
    if (fault)
        throw Error(ErrorKind::bad_input,
                    *folder_ + ": the folder cannot be made: " + fault.message());
    io::check_writable(*folder_ + "/solution." + extension_);
}

std::optional<RunRow> Runner::row_for(const BatchRun& run, TerminalObserver& observer) {
    RunRow row = experiment_.blank_row(run);
    const Arguments arguments = experiment_.arguments_for(run);
    std::optional<Solved> solved;
    try {
        solved = solve_loaded(arguments, load(arguments, "FILE"), observer, folder_ ? 1 : 0);
    } catch (const std::bad_alloc&) {
        row[Cell::error] = "there is not enough memory";
    } catch (const std::exception& error) {
        row[Cell::error] = io::printable(error.what());
    }
    constexpr double microseconds = 1e6;
    row[Cell::seconds] =
        io::exact_text(std::round(observer.seconds() * microseconds) / microseconds);
    if (observer.stop_requested())
        return std::nullopt;
    if (!solved)
        return row;

    auto& [document, result] = *solved;
    fill_figures(row, result, document.goal);
    if (document.goal.kind == ProblemKind::pareto)
        fill_front(row, result.solutions, known_.find(row[Cell::file]));
    if (folder_) {
        const std::string path = solution_path(row, arguments.text("FILE"));
        for (std::string& loss :
             save_result(arguments.with("--output", path), std::move(document), result))
            result.notes.push_back("In the solution's file: " + loss);
        row[Cell::solution] = path;
    }
    for (const std::string& note : result.notes) {
        row[Cell::notes].append(row[Cell::notes].empty() ? "" : " ").append(note);
        if (seen_notes_.size() < most_notes_shown && seen_notes_.insert(note).second)
            new_notes_.push_back(row[Cell::file] + ": " + note);
    }
    return row;
}

std::vector<std::string> Runner::take_notes() {
    return std::exchange(new_notes_, {});
}

/// The tag keeps files of one name, and experiments that share the folder, apart.
std::string Runner::solution_path(const RunRow& row, const std::string& file) const {
    constexpr std::size_t tag_length = 8;
    constexpr std::size_t longest_stem = 180; // file systems allow 255 bytes
    const std::string tag =
        checksum_of(row.key().file + '\n' + row.settings()).substr(1, tag_length);
    std::string stem(io::without_extension(std::filesystem::path(file).filename().string()));
    while (stem.size() > longest_stem) {
        while (stem.size() > 1 && io::continues_character(stem.back()))
            stem.pop_back();
        stem.pop_back();
    }
    const std::string name =
        stem + '-' + row[Cell::method] + '-' + row[Cell::seed] + '-' + tag + '.' + extension_;
    return (std::filesystem::path(*folder_) / name).string();
}

} // namespace ttp::cli
