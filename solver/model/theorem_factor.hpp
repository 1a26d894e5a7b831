#pragma once

#include "solver/model/problem.hpp"

#include <numbers>

namespace ttp {

/// The paper's bound on time ÷ optimum. Outside wtsp it also bounds P ÷ profit.
inline double theorem_factor(ProblemKind kind, const Options& options) {
    if (kind != ProblemKind::wtsp)
        return 9 + options.epsilon;
    return (options.base == DoublingBase::two ? 8 : 2 * std::numbers::e) + options.epsilon;
}

} // namespace ttp
