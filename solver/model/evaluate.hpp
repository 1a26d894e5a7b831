#pragma once

#include "solver/model/model.hpp"
#include "solver/model/solution.hpp"

namespace ttp {

/// One edge of a tour as the thief travels it.
struct Leg {
    LocationId from = 0;
    LocationId to = 0;
    Distance distance = 0;
    Weight load = 0;     ///< carried along the leg
    Profit profit = 0;   ///< in the bag along the leg
    double slowdown = 1; ///< f(load), the inverse of the speed
    Distance distance_before = 0;
    Time time_before = 0;

    Time time() const { return distance * slowdown; }
};

/// The one evaluator: every figure that a user sees comes from here.
/// Throws Error, naming the broken rule, if the tour or the items are invalid.
///
/// Under Visit::collected a stop where nothing is taken is accepted as a detour, unless the
/// distances break the triangle inequality and could make it a shortcut.
Solution evaluate(const Model& model, std::vector<LocationId> tour, std::vector<ItemId> items);

/// The legs of a walk, which may be unfinished. Checks nothing: the locations and items must exist
/// and the items must fit the capacity.
std::vector<Leg> legs(const Model& model, std::span<const LocationId> walk,
                      std::span<const ItemId> items);

} // namespace ttp
