#pragma once

#include "solver/model/solution.hpp"

#include <cstddef>
#include <span>

namespace ttp {

struct FrontPoint {
    Time time = 0;
    Profit profit = 0;
};

/// The indices of the points that no other beats, sorted by time. Of equal points the first stays.
std::vector<std::size_t> non_dominated(std::span<const FrontPoint> points);

/// The indices of the `count` points that together dominate the largest area up to the time
/// `horizon`. The front must be non-dominated and sorted by time.
std::vector<std::size_t> largest_area_subset(std::span<const FrontPoint> front, std::size_t count,
                                             Time horizon);

/// The indices of at most `count` points of such a front, for a count of at least 1: the most
/// profitable one, and the others that dominate the largest area before it.
std::vector<std::size_t> representatives(std::span<const FrontPoint> front, std::size_t count);

/// The non-dominated solutions sorted by time, or `max_points` representatives of them.
std::vector<Solution> front_of(std::vector<Solution> solutions,
                               std::optional<std::size_t> max_points = {});

} // namespace ttp
