#pragma once

#include "solver/exact/shared_state.hpp"
#include "solver/exact/site_graph.hpp"

namespace ttp::exact {

/// The search for few items. One subset table bounds the time of every packing, and the packings
/// whose bound beats the best answers are routed. The bound is exact for wtsp, and under
/// Visit::collected with one item to a location. Returns whether the search was completed.
bool search_packings(const SiteGraph& graph, SharedState& shared);

} // namespace ttp::exact
