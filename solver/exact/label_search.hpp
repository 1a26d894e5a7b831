#pragma once

#include "solver/exact/proof.hpp"
#include "solver/exact/sites.hpp"

namespace ttp::exact {

inline constexpr int most_stops_for_labels = 19;

/// The search for many items on few locations, for all problems but wtsp. Returns whether it was
/// completed, which it is not if it was stopped or ran out of memory.
bool search_labels(const Territory& territory, Proof& proof);

} // namespace ttp::exact
