#pragma once

#include "solver/run/request.hpp"
#include "solver/run/run.hpp"

namespace ttp::exact {

struct Answer {
    /// The optimum or the whole front; if the run was cut short, the best known.
    std::vector<Solution> solutions;
    bool proven = false;
    std::optional<double> objective_bound; ///< for classic: no objective is larger
};

/// Throws Error (past_limit), naming the limit, if the request is too large. Takes linear time.
void check_size(const Request& request);

/// A cautious estimate of what solve needs on one core, from the request alone. Infinite for a
/// request that check_size refuses.
double estimated_seconds(const Request& request);

/// `incumbents` are valid answers to the request, possibly none unless for budget. They speed up
/// the proof, and the answer is never worse than they are. Solutions come back without bound or
/// guarantee.
Answer solve(const Request& request, const Run& run, std::vector<Solution> incumbents);

} // namespace ttp::exact
