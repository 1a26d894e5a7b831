#pragma once

#include "solver/search/state/effort.hpp"
#include "solver/search/state/state.hpp"

namespace ttp::search {

/// Packs the state's tour anew, taking each item whose profit is worth its marginal time.
///
/// That time depends on all later loads, but given the price of weight at the start, one pass
/// along the tour settles everything: the price falls by the slope of f along each leg. Bisection
/// finds the start price at which nothing is left at the end, or the bag is just full. With many
/// light items and a convex f this is all but optimal.
void pack_by_threshold(State& state, double profit_value, Effort& effort);

} // namespace ttp::search
