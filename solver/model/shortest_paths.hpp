#pragma once

#include "solver/model/instance.hpp"

namespace ttp {

/// The count × count table of shortest paths. Throws Error for a bad edge or a missing connection.
std::vector<Distance> shortest_paths(const std::vector<Edge>& edges, std::size_t count);

} // namespace ttp
