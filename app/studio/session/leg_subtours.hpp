#pragma once

#include "solver/model/solution.hpp"

namespace ttp::studio {

/// For each leg of the tour, the index of the kept subtour that it serves, or −1.
/// A leg belongs with the stop that it leads to, and the way home with the last stop.
std::vector<int> leg_subtours(const Solution& solution);

} // namespace ttp::studio
