#pragma once

#include "solver/model/problem.hpp"

/// Keeps a locked tour in step with the locations and the rules.
namespace ttp::studio {

/// The tour along which alone the items are chosen. Unset while the tour is free.
using Lock = std::optional<std::vector<LocationId>>;

/// Unset also under WTSP, which pays no heed to the goal's tour.
const Lock& lock_of(const Goal& goal);

/// The same stops from another start or to another end. A round that passes the start is turned to
/// begin there. Unset if no stop is left.
Lock led_between(Lock tour, std::optional<LocationId> start, std::optional<LocationId> end);

/// The tour once `added` are appended to the locations. If every location must be visited, each
/// goes where the drawing has the least detour.
Lock lock_with(Lock tour, const Instance& instance, const std::vector<Location>& added);

} // namespace ttp::studio
