#pragma once

#include "solver/model/front.hpp"
#include "solver/run/request.hpp"
#include "solver/run/run.hpp"

/// A lower bound for maps of a few clusters. Near locations are merged until the exact solver can
/// answer at once. Every tour has one on the merged map that is no slower: it goes to each cluster
/// only at the last of its visits, and takes there all that it took in that cluster.
namespace ttp::contraction {

/// The most clusters that can be solved in about `seconds`. Unset if merging would lose too much.
std::optional<int> affordable_clusters(const Request& request, double seconds, const Run& run);

/// The optimum of the merged map for wtsp and cttp, and its front for any other request. Empty if
/// there is a separate end, or if the run stops.
std::vector<FrontPoint> merged_optima(const Request& request, int clusters, const Run& run);

} // namespace ttp::contraction
