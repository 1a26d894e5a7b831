#pragma once

#include "solver/model/problem.hpp"

#include <string>

namespace ttp::io {

/// A named answer: one solution, or a front.
struct SavedRun {
    std::string name;
    Goal goal;
    std::optional<Method> method; ///< unset for a tour that was imported or made by hand
    double seconds = 0;
    std::vector<Solution> solutions;

    bool operator==(const SavedRun&) const = default;
};

/// All that a file can hold. Formats other than our JSON fill only the instance and the goal.
struct Document {
    Instance instance;
    Goal goal;
    Options options;   ///< without the warm start and the trace settings
    std::string notes; ///< Markdown; a document with notes is a lesson
    std::vector<SavedRun> runs;

    bool operator==(const Document&) const = default;
};

} // namespace ttp::io
