#pragma once

#include "solver/given_tour/course.hpp"
#include "solver/verdict.hpp"

#include <span>

/// Each method as a plan of stages. `packing` is a most profitable one or, for cttp, one that
/// reaches the target.
namespace ttp {

Findings solve_refined(const Request& request, std::span<const ItemId> packing, const Run& run);
Findings solve_exactly(const Request& request, std::span<const ItemId> packing, const Run& run);
Findings solve_by_paper(const Request& request, const Run& run);
/// Method::refined or Method::exact, for a given tour.
Findings solve_along(const Request& request, const given_tour::Course& course,
                     std::vector<ItemId> packing, const Run& run);

} // namespace ttp
