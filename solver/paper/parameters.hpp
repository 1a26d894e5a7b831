#pragma once

#include "solver/model/types.hpp"

#include <algorithm>

namespace ttp::paper {

/// The guess that Algorithms 2 and 3 work with.
struct Parameters {
    double target_profit = 1; ///< P
    Time whole_time = 0;      ///< D, which caps a single loop
    /// D in the thresholds and the limits of a tour. Under Visit::all it is a third of the time of
    /// the empty round less, which leaves room for that round within the same factor.
    Time time_guess = 0;
    double delta = 0; ///< the ε of the pseudocode
};

/// The theorem promises P divided by this.
inline double profit_factor(double delta) {
    return 9 + 3 * delta;
}

/// The P for the rest of a tour that has picked up `start_profit`, with its StartFamily's credit.
/// Departure: the appendix on items at the start names none.
inline double remaining_target(Profit wanted, double credit, Profit start_profit) {
    return std::max(1.0, static_cast<double>(wanted) - credit * static_cast<double>(start_profit));
}

} // namespace ttp::paper
