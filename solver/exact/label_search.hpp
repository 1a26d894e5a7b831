#pragma once

#include "solver/exact/shared_state.hpp"
#include "solver/exact/site_graph.hpp"

namespace ttp::exact {

inline constexpr int most_stops_for_labels = 19;

/// The search for many items on few locations, for all problems but wtsp. Returns whether it was
/// completed, which it is not if it was stopped or ran out of memory.
bool search_labels(const SiteGraph& graph, SharedState& shared);

} // namespace ttp::exact
