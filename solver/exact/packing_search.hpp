#pragma once

#include "solver/exact/proof.hpp"
#include "solver/exact/sites.hpp"

namespace ttp::exact {

/// The search for few items. One subset table bounds the time of every packing, and the packings
/// whose bound beats the best answers are routed. The bound is exact for wtsp, and under
/// Visit::collected with one item to a location. Returns whether the search was completed.
bool search_packings(const Territory& territory, Proof& proof);

} // namespace ttp::exact
