#pragma once

#include "solver/exact/site_graph.hpp"

#include <string>

namespace ttp::exact {

enum class Search { packings, labels };

/// The search that suits one start, and a cautious guess of what it takes on one core.
struct Estimate {
    Search search = Search::packings;
    double seconds = 0; ///< infinite if no search can take on the size
};

/// `sites` are the request's useful ones.
Estimate estimate_from(const Request& request, const std::vector<Site>& sites, LocationId start);

/// Why the request is too large, with the limit; unset if it is not.
std::optional<std::string> size_refusal(const Request& request, const std::vector<Site>& sites);

} // namespace ttp::exact
