#pragma once

#include "solver/bounds/proof.hpp"

#include <functional>

namespace ttp::bounds {

/// The profits that a stage is tuned for, in turn. The next may depend on the proof so far.
struct Targets {
    std::size_t count = 0;
    std::function<Profit(std::size_t)> at;
    bool span_front = false; ///< they ascend and are fixed; else only the last one matters
};

/// Just one for wtsp and cttp. No profit is above the ceiling.
Targets targets_for(const Request& request, std::size_t count, Profit ceiling, const Proof& proof);

/// No tour within the request's budget brings more.
Profit most_within_budget(const Request& request, const Proof& proof, Profit ceiling);

} // namespace ttp::bounds
