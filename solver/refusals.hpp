#pragma once

#include "solver/run/request.hpp"

/// The Errors for a request that has no answer, or none that was found in time.
namespace ttp {

/// The largest reachable profit lies from `found` to `bound`.
[[noreturn]] void refuse_target(const Request& request, Profit found, Profit bound);
/// The least time lies from `bound` to `found`.
[[noreturn]] void refuse_budget(const Request& request, Time found, Time bound);
[[noreturn]] void refuse_budget_along_tour(const Request& request, Time least);

} // namespace ttp
