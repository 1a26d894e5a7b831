#pragma once

#include "solver/bounds/bounds.hpp"
#include "solver/exact/exact.hpp"

namespace ttp {

/// What a method hands back.
struct Findings {
    exact::Answer answer;
    bounds::Certificate certificate;
    bool stopped = false;
    std::vector<std::string> notes;
    std::shared_ptr<const paper::Trace> trace;

    /// Under a budget, the bound alone may prove the profit, though not that no such tour is
    /// faster.
    bool is_optimal() const {
        return answer.proven || (certificate.within_budget &&
                                 *certificate.within_budget <= answer.solutions.front().profit);
    }
};

/// Puts the findings into the result, with the bounds and the strongest guarantee that is true of
/// each solution. A proven answer is its own bound.
void pass_verdict(const Request& request, Findings findings, Result& result);

} // namespace ttp
