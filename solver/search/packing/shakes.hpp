#pragma once

#include "solver/model/random.hpp"
#include "solver/search/state/objective.hpp"

/// Random changes to a state that tour moves cannot make. Each leaves the state valid and
/// refreshed, and adds the locations it disturbed to `touched`.
namespace ttp::search {

/// Takes an item that would pay if it came later in the tour, with its location and some of the
/// neighbours if they are off the tour, and drops others to make room.
void grab_items(State& state, const Objective& objective, Random& random,
                std::vector<LocationId>& touched);

/// Gives up the items along a short stretch.
void shed_items(State& state, Random& random, std::vector<LocationId>& touched);

/// Reverses the tour or, if the start is free, begins it elsewhere.
void turn_tour(State& state, Random& random, std::vector<LocationId>& touched);

/// For tours that choose their stops: drops a long row of them, adds a whole region, or both.
void rebuild_region(State& state, const Objective& objective, Random& random,
                    std::vector<LocationId>& touched);

} // namespace ttp::search
