#pragma once

#include "solver/run/run.hpp"
#include "solver/subroutines/neighbour_graph.hpp"

namespace ttp::subroutines {

/// The same loop through the root, after 2-opt and Or-opt moves among near sites. It is never
/// longer. Throws Stopped.
Route shortened(const NeighbourGraph& sites, const Route& loop, const Run& run);

} // namespace ttp::subroutines
