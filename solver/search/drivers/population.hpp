#pragma once

#include "solver/search/drivers/context.hpp"

/// Under load, the large-scale shape of a tour can be worth more than all its polish, and one
/// route seldom has the best shape everywhere. So a population of routes is built, crossed and
/// thinned out, until the best is left.
namespace ttp::search {

/// Whether the request is of that kind, and its budget pays for enough routes.
bool affords_population(const Context& context);

/// The member that costs the objective least at the end. `founder` is the first, as it is.
State evolve(const Context& context, const Objective& objective, State founder);

} // namespace ttp::search
