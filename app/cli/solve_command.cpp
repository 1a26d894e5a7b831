#include "app/cli/destination.hpp"
#include "app/cli/model_flags.hpp"
#include "app/cli/report.hpp"
#include "app/cli/request_flags.hpp"
#include "app/cli/terminal.hpp"
#include "solver/io/disk.hpp"
#include "solver/io/text/encoding.hpp"
#include "solver/model/surprises.hpp"
#include "solver/solve.hpp"

#include <utility>

namespace ttp::cli {
namespace {

/// Comes before the search, so that a long run is not wasted.
void check_output(const Arguments& arguments) {
    const std::string& path = arguments.text("--output");
    if (path == "-")
        throw Error(ErrorKind::bad_usage,
                    "--output needs a file; --json prints to standard output");
    check_spares_instance(path, arguments.text("FILE"), path);
    if (io::format_for(path) && !io::solution_format_for(path, 1))
        throw Error(ErrorKind::bad_usage,
                    path + " names a format for instances; end the file name in .json, .ttp.json, "
                           ".x, .f, .sol, .tour or .csv");
    io::check_writable(path);
}

/// What the solver may use of a limit that covers the whole process.
double solver_seconds(double limit, double spent, const Problem& problem, const Options& options,
                      int full_listings) {
    constexpr double seconds_per_listed_id = 3e-8;
    const std::size_t ids = problem.instance->locations.size() + problem.instance->items.size() / 2;
    const std::size_t points = problem.goal.kind == ProblemKind::pareto
                                   ? std::min<std::size_t>(options.max_points.value_or(100), 1000)
                                   : 1;
    const double printing =
        seconds_per_listed_id * static_cast<double>(ids * points) * full_listings;
    return std::max(limit - spent - std::min(printing, limit / 3), 1e-3);
}

/// Returns what the format leaves out.
std::vector<std::string> save_result(const Arguments& arguments, io::Document document,
                                     const Result& result) {
    const std::string& path = arguments.text("--output");
    const Goal& goal = document.goal;
    if (names_document(path)) {
        document.instance = result.model->instance();
        std::vector<std::string> losses;
        if (std::exchange(document.exercise, {}))
            losses.emplace_back("The exercise is left out, since this file holds its answer.");
        if (std::exchange(document.attempt, {}))
            losses.emplace_back("Your own tour is left out, so that the answer is on show.");
        for (io::SavedRun& run : document.runs)
            run.is_answer = false;
        const Method method = document.options.method;
        document.runs.push_back({std::string(name_of(goal.kind)) + ", " + name_of(method), goal,
                                 method, result.seconds, result.solutions, true});
        io::write_document(path, document, io::Format::json);
        return losses;
    }
    const std::size_t count = goal.kind == ProblemKind::pareto ? 2 : 1;
    const auto format = io::solution_format_for(path, count).value_or(io::SolutionFormat::json);
    if (format != io::SolutionFormat::json &&
        !(arguments.has("--json") && io::extension_of(path) == "txt"))
        return io::write_solutions(path, result.solutions, *result.model, format);
    io::write_file(path, result_json(result, goal, document.options));
    return {};
}

int run_solve(const Arguments& arguments) {
    const bool as_json = arguments.has("--json");
    const bool saves = arguments.has("--output");
    TerminalObserver observer(!as_json);
    arguments.choice<ProblemKind>("PROBLEM");
    const Options asked = options_from(arguments);
    if (saves)
        check_output(arguments);
    auto [document, format, notes] = load(arguments, "FILE");
    if (saves && (document.exercise || document.attempt) &&
        io::same_file(arguments.text("--output"), arguments.text("FILE")))
        throw Error(
            ErrorKind::bad_usage,
            arguments.text("--output") +
                ": the answer would overwrite an exercise or your own tour; name another file");
    if (lacks_reason_to_travel(document.instance))
        notes.emplace_back("There are no items to collect, so the thief stays home. For a round "
                           "trip through every location, add --visit all.");

    Problem problem{std::make_shared<const Instance>(std::move(document.instance))};
    Result result;
    try {
        problem.goal = goal_from(arguments, problem.instance, document.goal, notes);
        Options options = asked;
        if (asked.time_limit)
            options.time_limit = solver_seconds(*asked.time_limit, observer.seconds(), problem,
                                                asked, (as_json ? 1 : 0) + (saves ? 1 : 0));
        result = solve(problem, options, &observer);
    } catch (const Error& error) {
        if (error.kind() == ErrorKind::bad_usage)
            throw;
        throw located(error, arguments, "FILE");
    }
    observer.clear();
    result.seconds = observer.seconds();
    result.notes.insert(result.notes.begin(), notes.begin(), notes.end());
    document.goal = problem.goal;
    document.options = asked;

    // The file is written first, in case a pager closes the pipe, but its failure must not cost
    // the printed answer.
    std::optional<Error> failure;
    try {
        if (saves)
            for (std::string& loss : save_result(arguments, std::move(document), result))
                result.notes.push_back(io::printable(arguments.text("--output")) + ": " + loss);
    } catch (const Error& error) {
        failure = error;
    }
    if (!as_json)
        print_notes(result.notes);
    print((as_json ? result_json : result_table)(result, problem.goal, asked));
    if (failure)
        throw *failure;
    return 0;
}

} // namespace

Command solve_command() {
    return {
        "solve", "Find a tour, or the front of time against profit",
        "ttp solve cttp a280.ttp --profit 50% --time-limit 10",
        with_model_flags(
            {{"PROBLEM", "",
              "wtsp (given items), cttp (given profit), pareto (the front) or classic"},
             {"FILE", "", "The instance: a document, .ttp, .tsp, a table, a matrix or points"},
             {"--method", alternatives(Names<Method>::all), "How to solve it (default refined)"},
             {"--profit", "P", "For cttp: the profit to reach, or a share of the largest, as 50%"},
             {"--items", "LIST", "For wtsp: the items to collect, as 1,4,7-9 (default all)"},
             {"--max-points", "K", "For pareto: the most points in the front"},
             {"--epsilon", "E", "The paper's accuracy; smaller is slower (default 1)"},
             {"--base", alternatives(Names<DoublingBase>::all),
              "The form of the paper's Algorithm 1 (default e)"},
             {"--time-limit", "SECONDS", "For the whole process, with reading and printing"},
             {"--iterations", "N", "Rounds of search; with a seed, the answer is repeatable"},
             {"--seed", "N", "For the search's random choices (default 1)"},
             {"--threads", "N", "Default: one for each core"},
             {"--json", "", "Print JSON instead of a table"},
             {"--output", "FILE",
              "Also save the answer: .json, .ttp.json, .x, .f, .sol, .tour or .csv"}}),
        run_solve};
}

} // namespace ttp::cli
