#pragma once

#include "solver/exact/exact.hpp"

#include <span>

namespace ttp {

/// Method::refined: a first answer at once, then the exact solver if that is quick, and otherwise
/// the search, which also starts from the paper's tours where they come cheaply.
///
/// `packing` is a most profitable one, or for cttp one that reaches the target. `lower_bounds` is
/// called once with the run that it may use, unless a proof makes that needless.
exact::Answer solve_refined(const Request& request, std::span<const ItemId> packing, const Run& run,
                            const std::function<void(const Run&)>& lower_bounds);

/// Method::exact: a short search for incumbents, then the proof.
exact::Answer solve_exactly(const Request& request, std::span<const ItemId> packing,
                            const Run& run);

} // namespace ttp
