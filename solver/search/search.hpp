#pragma once

#include "solver/run/request.hpp"
#include "solver/search/drivers/schedule.hpp"

/// The anytime search behind Method::refined.
namespace ttp::search {

/// The points of a searched front, unless Options::max_points is set.
inline constexpr std::size_t usual_front_size = 100;

/// Valid solutions in near-linear time: the repaired warm start, and `packing` along a
/// space-filling curve. For cttp the packing must reach the target. None of them need keep a
/// budget.
std::vector<Solution> first_answer(const Request& request, std::span<const ItemId> packing);

/// Improves on `starts`, valid solutions of which at least one answers the request.
/// The result is never worse than they are.
std::vector<Solution> improve(const Request& request, std::vector<Solution> starts, const Run& run,
                              Budget budget);

/// Of valid solutions, those that answer the request best: a front, or the one best if any.
std::vector<Solution> best_of(const Request& request, std::vector<Solution> solutions);

} // namespace ttp::search
