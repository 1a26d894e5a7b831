#include "app/cli/solving.hpp"

#include "app/cli/model_flags.hpp"
#include "app/cli/report.hpp"
#include "app/cli/request_flags.hpp"
#include "solver/io/answer.hpp"
#include "solver/io/disk.hpp"
#include "solver/io/solutions.hpp"
#include "solver/model/surprises.hpp"
#include "solver/solve.hpp"

#include <utility>

namespace ttp::cli {
namespace {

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

} // namespace

std::vector<Flag> with_solve_flags(std::vector<Flag> flags) {
    flags.insert(
        flags.end(),
        {{"--profit", "P", "For cttp: the profit to reach, or a share of the largest, as 50%"},
         {"--max-time", "T", "For budget: the time to keep within; a .thop file gives its own"},
         {"--tour", "FILE|none", "Keep this tour, and choose only the items; not for wtsp"},
         {"--items", "LIST", "For wtsp: the items to collect, as 1,4,7-9 (default all)"},
         {"--max-points", "K", "For pareto: the most points in the front"},
         {"--epsilon", "E", "The paper's accuracy; smaller is slower (default 1)"},
         {"--base", alternatives(Names<DoublingBase>::all),
          "The form of the paper's Algorithm 1 (default e)"},
         {"--time-limit", "SECONDS", "For the whole process, with reading and printing"},
         {"--iterations", "N", "Rounds of search; with a seed, the answer is repeatable"},
         {"--threads", "N", "Default: one for each core"}});
    return with_model_flags(std::move(flags));
}

Solved solve_loaded(const Arguments& arguments, io::Loaded loaded, TerminalObserver& observer,
                    int full_listings) {
    io::Document& document = loaded.document;
    if (lacks_reason_to_travel(document.instance) && !separate_end(document.instance))
        loaded.notes.emplace_back("There are no items to collect, so the thief stays home. For a "
                                  "round trip through every location, add --visit all.");
    document.options = options_from(arguments);
    Problem problem{std::make_shared<const Instance>(std::move(document.instance))};
    Result result;
    try {
        problem.goal = goal_from(arguments, problem.instance, loaded);
        Options options = document.options;
        if (options.time_limit)
            options.time_limit = solver_seconds(*options.time_limit, observer.seconds(), problem,
                                                options, full_listings);
        result = solve(problem, options, &observer);
    } catch (const Error& error) {
        if (error.kind() == ErrorKind::bad_usage)
            throw;
        throw located(error, arguments, "FILE");
    }
    result.seconds = observer.seconds();
    result.notes.insert(result.notes.begin(), loaded.notes.begin(), loaded.notes.end());
    document.goal = std::move(problem.goal);
    return {std::move(document), std::move(result)};
}

std::vector<std::string> save_result(const Arguments& arguments, io::Document document,
                                     const Result& result) {
    const std::string& path = arguments.text("--output");
    const Goal& goal = document.goal;
    if (io::names_document(path)) {
        document.instance = result.model->instance();
        auto losses = io::add_answer(document, result.solutions, result.seconds);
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

} // namespace ttp::cli
