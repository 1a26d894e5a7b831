#pragma once

#include "solver/model/random.hpp"
#include "solver/search/state/problem_data.hpp"
#include "solver/search/state/route.hpp"

#include <array>

namespace ttp::search {

/// Four distinct legs, ascending, for a double bridge. They lie close together, either on the map
/// or along the tour, so that a descent can repair the rest. The route needs at least four legs.
std::array<int, 4> bridge_legs(const ProblemData& data, const Route& route, Random& random);

} // namespace ttp::search
