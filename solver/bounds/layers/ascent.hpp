#pragma once

#include "solver/bounds/layers/tariff.hpp"
#include "solver/bounds/stage_budget.hpp"

#include <functional>

namespace ttp::bounds::layers {

/// What a tariff proves about the paths of a branch.
class Bound {
public:
    /// No path's arcs and stops together cost less than `cost`.
    Bound(const Blend& blend, const Tariff& tariff, double cost)
        : blend_(blend), tariff_(tariff), cost_(cost) {}

    /// No path with this profit is faster. Infinite if there is none.
    Time time_for(Profit profit) const;
    /// For each unit of profit beyond that.
    double slope() const;

private:
    const Blend& blend_;
    const Tariff& tariff_;
    double cost_;
};

/// How a blend is worked on at one go.
struct Ascent {
    int rounds = 0;
    double first_firmness = 0;
    double last_firmness = 0;
    int new_knots = 0; ///< at each refinement
};

/// Calls `found` with each bound, and ends early if that returns false. The budget's work is in
/// about nanoseconds. If the run stops, the blend is of no more use.
void ascend(Blend& blend, const Ascent& ascent, StageBudget& budget, const Run& run,
            const std::function<bool(const Bound&)>& found);

} // namespace ttp::bounds::layers
