#pragma once

#include "solver/search/state/state.hpp"

namespace ttp::search {

/// What a task minimises: time less the worth of the profit. Every problem is searched this way.
/// Stiffness makes profit worth more below the target than above, which holds the search near it.
/// With a deadline it is time that costs more past the deadline than before.
struct Objective {
    static constexpr double rigid = 1e6; ///< a stiffness under which the target is a constraint

    double profit_value = 0; ///< in time per unit of profit; the inverse of a rent
    Profit target = 0;
    double stiffness = 0;
    bool keeps_items = false; ///< only the tour may change
    std::optional<Time> deadline;

    double cost(Profit profit, Time time) const {
        const double surplus = static_cast<double>(profit - target) * profit_value;
        if (deadline)
            return (time - *deadline) * (time > *deadline ? 1 + stiffness : 1 / (1 + stiffness)) -
                   surplus;
        return time - (surplus < 0 ? surplus * (1 + stiffness) : surplus / (1 + stiffness));
    }
    double cost(const State& state) const { return cost(state.profit(), state.time()); }

    /// Whether a lower worth of profit would bring the state closer to the kink.
    bool is_past(const State& state) const {
        return deadline ? state.time() > *deadline : state.profit() >= target;
    }
};

} // namespace ttp::search
