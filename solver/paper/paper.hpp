#pragma once

#include "solver/run/request.hpp"
#include "solver/run/run.hpp"

namespace ttp::paper {

struct Answer {
    /// The theorem's tour or front, with subtours. Never empty, even if the run was stopped.
    /// A wtsp or cttp tour is marked Guarantee::theorem where that holds. The theorem on fronts
    /// speaks of the whole set and of no single point, so it is stated in a note.
    std::vector<Solution> solutions;
    /// The non-dominated tours of all guesses, for a search to start from.
    std::vector<Solution> pool;
    std::shared_ptr<const Trace> trace;
    std::vector<std::string> notes;
};

/// The paper's algorithm for the request, under every rule of its appendices.
Answer solve(const Request& request, const Run& run);

} // namespace ttp::paper
