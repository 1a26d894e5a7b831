#pragma once

#include <cstddef>
#include <cstdint>

/// Sizes past which input is refused with ErrorKind::past_limit.
namespace ttp::limits {

inline constexpr std::size_t locations = 1'000'000;
inline constexpr std::size_t items = 10'000'000;
/// A matrix or an edge list needs a table of all pairs.
inline constexpr std::size_t tabled_locations = 5'000;
/// The capacity, all weights together and all profits together. Two such sums can be added.
inline constexpr std::int64_t total = 4'000'000'000'000'000'000;
/// The size of a coordinate, a distance or the rent.
inline constexpr double magnitude = 1e15;
/// The largest f, and the inverse of the smallest, so that no travel time overflows.
inline constexpr double slowdown = 1e100;
inline constexpr std::size_t formula_length = 2'000;
inline constexpr double smallest_epsilon = 0.01;
inline constexpr int threads = 256;

} // namespace ttp::limits
