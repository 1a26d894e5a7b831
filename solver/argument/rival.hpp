#pragma once

#include "solver/model/observer.hpp"
#include "solver/model/problem.hpp"

namespace ttp::argument {

/// The tour that a proof compares with, π* in the paper. The proofs never use that it is optimal,
/// so they hold against any tour that meets the goal.
struct Rival {
    Solution tour;
    bool is_optimal = false;
};

/// The optimum, or the best tour that a few seconds find. Unset if the observer stops the search.
std::optional<Rival> find_rival(const Problem& problem, Observer* observer = nullptr);

} // namespace ttp::argument
