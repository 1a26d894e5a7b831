#include "solver/io/answer.hpp"

#include "solver/io/disk.hpp"
#include "solver/model/names.hpp"

#include <utility>

namespace ttp::io {

bool names_document(const std::string& path) {
    return extension_of(path) == "json" && extension_of(without_extension(path)) == "ttp";
}

std::vector<std::string> add_answer(Document& document, std::vector<Solution> solutions,
                                    double seconds) {
    std::vector<std::string> losses;
    if (std::exchange(document.exercise, {}))
        losses.emplace_back("The exercise is left out, since this file holds its answer.");
    if (std::exchange(document.attempt, {}))
        losses.emplace_back("Your own tour is left out, so that the answer is on show.");
    for (SavedRun& run : document.runs)
        run.is_answer = false;
    const Method method = document.options.method;
    document.runs.push_back({std::string(name_of(document.goal.kind)) + ", " + name_of(method),
                             document.goal, method, seconds, std::move(solutions), true});
    return losses;
}

} // namespace ttp::io
