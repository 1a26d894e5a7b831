#pragma once

#include "solver/run/request.hpp"
#include "solver/run/run.hpp"

namespace ttp::paper {

/// A valid answer in the time of a sort, for a run that stopped before any guess had one.
Solution fallback_tour(const Request& request, const Run& run);

} // namespace ttp::paper
