#pragma once

#include "solver/run/request.hpp"

namespace ttp::search {

/// A valid solution of the request's model that keeps as much as it can of a tour and items from
/// before an edit: unknown and repeated entries go, missing stops are inserted where they add
/// least, and an overfull bag loses its poorest items. For wtsp the items are the request's.
/// It need not reach a target profit or keep a budget.
Solution repair(const Request& request, std::span<const LocationId> tour,
                std::span<const ItemId> items);

} // namespace ttp::search
