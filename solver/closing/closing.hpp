#pragma once

#include "solver/run/request.hpp"
#include "solver/run/run.hpp"

#include <cmath>

/// Closes the gap between a good tour and its lower bound, for wtsp, cttp and budget, by branch and
/// bound over ng-routes.
namespace ttp::closing {

inline constexpr int most_sites = 128; ///< away from the ends

struct Gap {
    Solution best;  ///< answers the request
    Time bound = 0; ///< no answer is faster; equal to its time once that is proven the least
    std::optional<Profit> most_profit; ///< for budget, in place of `bound`: no answer is richer

    bool is_closed() const {
        return most_profit ? *most_profit <= best.profit : bound >= best.time;
    }
};

struct Limits {
    double work = HUGE_VAL; ///< in about nanoseconds. Within it, the result is repeatable.
    /// No tour that visits every location is shorter. It only matters for a choice of items under
    /// Visit::all.
    Distance round_length = 0;
};

enum class Reach {
    none,  ///< too large, or another problem
    bound, ///< the rules allow tours that it cannot tell apart, so some gap may remain
    proof
};

Reach reach_of(const Request& request);

/// Returns a gap that is no wider. Reports better tours, and the gap as progress.
Gap narrow_gap(const Request& request, Gap gap, const Limits& limits, const Run& run);

} // namespace ttp::closing
