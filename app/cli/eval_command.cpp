#include "app/cli/judging.hpp"
#include "app/cli/model_flags.hpp"
#include "app/cli/report.hpp"
#include "app/cli/terminal.hpp"

namespace ttp::cli {
namespace {

int run_eval(const Arguments& arguments) {
    const auto started = std::chrono::steady_clock::now();
    const io::Imported imported =
        load_solutions(arguments, load(arguments, "FILE"), "FILE", "SOLUTION");
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - started;
    if (arguments.has("--json")) {
        print(verdicts_json(imported, spent.count()));
    } else {
        print_notes(imported.notes);
        print(verdicts_table(imported));
    }
    require_valid(imported, arguments.text("SOLUTION"));
    return 0;
}

} // namespace

Command eval_command() {
    return {"eval", "Check solutions and work out their time and profit",
            "ttp eval a280.ttp front.x",
            with_model_flags(
                {{"FILE", "", "The instance"},
                 {"SOLUTION", "", "JSON, .x, .tour, .sol, a table of results, or lists of numbers"},
                 {"--json", "", "Print JSON instead of a table"}}),
            run_eval};
}

} // namespace ttp::cli
