#include "app/cli/judging.hpp"
#include "app/cli/model_flags.hpp"
#include "app/cli/report.hpp"
#include "app/cli/terminal.hpp"

namespace ttp::cli {
namespace {

int run_eval(const Arguments& arguments) {
    const auto started = std::chrono::steady_clock::now();
    io::Loaded loaded = load(arguments, "FILE");
    Goal& goal = loaded.document.goal;
    apply_budget_flag(arguments, goal);
    io::Imported imported = load_solutions(arguments, loaded, "FILE", "SOLUTION");
    if (goal.kind == ProblemKind::budget)
        io::hold_to_budget(imported, goal.max_time);
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - started;
    if (arguments.has("--json")) {
        print(verdicts_json(imported, spent.count()));
    } else {
        print_notes(imported.notes);
        print(verdicts_table(imported, goal));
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
                 {"--max-time", "T|none", "The time budget to keep; default: the instance's own"},
                 {"--json", "", "Print JSON instead of a table"}}),
            run_eval};
}

} // namespace ttp::cli
