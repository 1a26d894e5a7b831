#include "solver/io/json/versions.hpp"

#include "solver/model/names.hpp"

#include <algorithm>

namespace ttp::io {
namespace {

/// Version 1 saved the answer as the last run, with the document's goal and method. The window gave
/// it one name and the command line another. The window also kept the command line's run through
/// later edits, which took its bound away.
void find_answer_by_name(Document& document) {
    if (document.runs.empty())
        return;
    SavedRun& run = document.runs.back();
    const Method method = document.options.method;
    if (run.goal != document.goal || run.method != method)
        return;
    const bool from_command_line =
        run.name == std::string(name_of(run.goal.kind)) + ", " + name_of(method) &&
        run.solutions.front().lower_bound;
    run.is_answer = run.name == "Current answer" || from_command_line;
}

} // namespace

void migrate(Document& document, double version) {
    if (version < 2 && std::ranges::none_of(document.runs, &SavedRun::is_answer))
        find_answer_by_name(document);
}

} // namespace ttp::io
