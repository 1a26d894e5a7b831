#pragma once

#include "solver/model/instance.hpp"
#include "solver/run/run.hpp"

#include <span>

namespace ttp::subroutines {

struct Packing {
    std::vector<ItemId> items; ///< indices into the items given, ascending
    Profit profit = 0;
    Profit upper_bound = 0; ///< equals the profit once the packing is proven best
};

/// The most profitable items that fit. It returns early, with an open bound, on reaching
/// `enough` profit, when the run stops, or after a fixed amount of work.
Packing best_packing(std::span<const Item> items, Weight capacity, const Run& run,
                     std::optional<Profit> enough = {});

} // namespace ttp::subroutines
