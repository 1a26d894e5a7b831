#include "app/cli/report.hpp"
#include "solver/io/json/json.hpp"

namespace ttp::cli {

std::string result_json(const Result& result, const Goal& goal, const Options& options) {
    const double rent = result.model->instance().rent;
    io::JsonWriter json;
    json.begin_object();
    json.begin_list("solutions");
    for (const Solution& solution : result.solutions) {
        json.begin_object({}, io::JsonWriter::Layout::one_line);
        io::write_solution(json, solution);
        json.real("objective", objective(solution, rent));
        json.end();
    }
    json.end();
    json.real("seconds", result.seconds);
    json.text("problem", name_of(goal.kind));
    json.text("method", name_of(options.method));
    if (goal.kind == ProblemKind::cttp)
        json.whole("target_profit", goal.target_profit);
    if (goal.kind == ProblemKind::budget) {
        const auto bound = result.solutions.front().profit_bound;
        json.real("max_time", goal.max_time);
        json.literal("profit_bound", bound ? std::to_string(*bound) : "null");
    }
    if (keeps_tour(goal))
        json.flag("given_tour", true);
    json.whole("capacity", result.model->capacity());
    json.real("rent", rent);
    if (goal.kind == ProblemKind::classic)
        json.real("objective_bound", result.objective_bound);
    json.flag("stopped", result.stopped);
    json.texts("notes", result.notes);
    return json.finish();
}

std::string verdicts_json(const io::Imported& imported, double seconds) {
    io::JsonWriter json;
    json.begin_object();
    json.begin_list("solutions");
    for (const auto& [solution, fault, model] : imported.solutions) {
        json.begin_object({}, io::JsonWriter::Layout::one_line);
        if (fault.empty()) {
            io::write_solution(json, solution);
            json.real("objective", objective(solution, model->instance().rent));
        } else {
            json.text("fault", fault);
        }
        json.flag("valid", fault.empty());
        json.whole("capacity", model->capacity());
        json.end();
    }
    json.end();
    json.real("seconds", seconds);
    json.texts("notes", imported.notes);
    return json.finish();
}

} // namespace ttp::cli
