#pragma once

#include "solver/run/request.hpp"
#include "solver/run/run.hpp"

namespace ttp::paper {

struct Answer {
    /// The theorem's tour or front, with subtours, marked Guarantee::theorem where that holds.
    /// Never empty, even if the run was stopped.
    std::vector<Solution> solutions;
    /// The non-dominated tours of all guesses, for a search to start from.
    std::vector<Solution> pool;
    std::shared_ptr<const Trace> trace;
};

/// The paper's algorithm for the request, under every rule of its appendices.
Answer solve(const Request& request, const Run& run);

/// The paper's bound on time ÷ optimum. Outside wtsp it also bounds P ÷ profit.
double factor(ProblemKind kind, const Options& options);

} // namespace ttp::paper
