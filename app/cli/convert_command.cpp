#include "app/cli/destination.hpp"
#include "app/cli/judging.hpp"
#include "app/cli/model_flags.hpp"
#include "app/cli/terminal.hpp"
#include "solver/io/answer.hpp"

namespace ttp::cli {
namespace {

/// Solutions that had to raise the capacity answer wtsp, and must say so to stay valid.
io::SavedRun run_of(std::vector<Solution> solutions, const Model& model) {
    io::SavedRun run{.name = "Imported", .solutions = std::move(solutions)};
    if (model.capacity() > model.instance().capacity.value_or(model.capacity()))
        run.goal = {.kind = ProblemKind::wtsp, .items = run.solutions.front().items};
    return run;
}

/// An answer to another goal becomes a kept run.
void set_budget(const Arguments& arguments, io::Document& document) {
    const Goal saved = document.goal;
    apply_budget_flag(arguments, document.goal);
    for (io::SavedRun& run : document.runs)
        run.is_answer = run.is_answer && document.goal == saved;
}

void convert_solutions(const Arguments& arguments, const Destination& destination) {
    check_spares_instance(arguments.text("OUT"), arguments.text("--instance"),
                          destination.format_name());
    io::Loaded loaded = load(arguments, "--instance");
    set_budget(arguments, loaded.document);
    io::Imported imported = load_solutions(arguments, loaded, "--instance", "IN");
    const auto format =
        io::solution_format_for(destination.format_name(), imported.solutions.size());
    if (!format)
        throw Error(ErrorKind::bad_usage,
                    destination.format_name() +
                        " names no format for solutions; end the file name in "
                        ".json, .ttp.json, .x, .f, .sol, .thop.sol, .tour or .csv, or give one of "
                        "these as --format");
    print_notes(imported.notes);
    require_valid(imported, arguments.text("IN"));
    std::vector<Solution> solutions;
    solutions.reserve(imported.solutions.size());
    for (io::Judged& judged : imported.solutions)
        solutions.push_back(std::move(judged.solution));
    if (format == io::SolutionFormat::json || format == io::SolutionFormat::front_csv)
        print_notes({"The solutions were judged afresh, so they have no bounds or guarantees."});
    const Model& model = *imported.solutions.front().model;
    if (!io::names_document(destination.format_name()))
        return destination.write(io::format_solutions(solutions, model, *format));
    loaded.document.runs.push_back(run_of(std::move(solutions), model));
    destination.write(io::format_document(loaded.document, io::Format::json));
}

int run_convert(const Arguments& arguments) {
    const Destination destination(arguments.text("OUT"), arguments);
    if (arguments.has("--instance")) {
        convert_solutions(arguments, destination);
        return 0;
    }
    const io::Format format = destination.instance_format();
    io::Loaded loaded = load(arguments, "IN");
    set_budget(arguments, loaded.document);
    print_notes(loaded.notes);
    check_model(loaded.document.instance, arguments, "IN");
    destination.write(io::format_document(loaded.document, format));
    return 0;
}

} // namespace

Command convert_command() {
    return {
        "convert", "Write an instance, or solutions, in another format",
        "ttp convert cities.csv cities.ttp --capacity 500",
        with_model_flags({{"IN", "", "The file to read; its format is told by content"},
                          {"OUT", "", "The file to write, or - for standard output"},
                          {"--format", "EXTENSION", "The format of OUT, if its name does not tell"},
                          {"--max-time", "T", "Set a time budget, which a .thop file needs"},
                          {"--instance", "FILE", "IN holds solutions for this instance"}}),
        run_convert};
}

} // namespace ttp::cli
