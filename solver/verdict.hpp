#pragma once

#include "solver/bounds/bounds.hpp"
#include "solver/exact/exact.hpp"

namespace ttp {

/// Puts a method's answer into the result, with the bounds and the strongest guarantee that is true
/// of each solution. A proven answer is its own bound.
void pass_verdict(const Request& request, exact::Answer answer, bounds::Certificate certificate,
                  Result& result);

} // namespace ttp
