#include "app/cli/destination.hpp"
#include "app/cli/model_flags.hpp"
#include "app/cli/report.hpp"
#include "app/cli/request_flags.hpp"
#include "app/cli/solving.hpp"
#include "solver/io/disk.hpp"
#include "solver/io/text/encoding.hpp"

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
                           ".x, .f, .sol, .thop.sol, .tour or .csv");
    io::check_writable(path);
}

int run_solve(const Arguments& arguments) {
    const bool as_json = arguments.has("--json");
    const bool saves = arguments.has("--output");
    TerminalObserver observer(!as_json);
    arguments.choice<ProblemKind>("PROBLEM");
    const Options asked = options_from(arguments);
    if (saves)
        check_output(arguments);
    io::Loaded loaded = load(arguments, "FILE");
    if (saves && (loaded.document.exercise || loaded.document.attempt) &&
        io::same_file(arguments.text("--output"), arguments.text("FILE")))
        throw Error(
            ErrorKind::bad_usage,
            arguments.text("--output") +
                ": the answer would overwrite an exercise or your own tour; name another file");
    auto [document, result] =
        solve_loaded(arguments, std::move(loaded), observer, (as_json ? 1 : 0) + (saves ? 1 : 0));
    observer.clear();
    const Goal goal = document.goal;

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
    print((as_json ? result_json : result_table)(result, goal, asked));
    if (failure)
        throw *failure;
    return 0;
}

} // namespace

Command solve_command() {
    return {
        "solve", "Find a tour, or the front of time against profit",
        "ttp solve cttp a280.ttp --profit 50% --time-limit 10",
        with_solve_flags(
            {{"PROBLEM", "", problem_help},
             {"FILE", "",
              "The instance: a document, .ttp, .thop, .tsp, a table, a matrix or points"},
             {"--method", alternatives(Names<Method>::all), "How to solve it (default refined)"},
             {"--seed", "N", "For the search's random choices (default 1)"},
             {"--json", "", "Print JSON instead of a table"},
             {"--output", "FILE",
              "Also save the answer: .json, .ttp.json, .x, .f, .sol, .thop.sol, .tour or .csv"}}),
        run_solve};
}

} // namespace ttp::cli
