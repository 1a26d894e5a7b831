#pragma once

#include "solver/model/model.hpp"

namespace ttp::paper {

/// The appendix on an unknown start: every location, or if there are more than `most`, that many
/// of those with items. A fixed start is the only one.
std::vector<LocationId> starts_to_try(const Model& model, std::size_t most);

/// Sets of the items on a start, for a thief who must pick them up first.
struct StartFamily {
    std::vector<std::vector<ItemId>> sets; ///< ascending in weight and profit; never empty
    /// For any set that fits, one of these is no heavier and has at least 1 ÷ credit of its profit.
    /// So a thief who holds it looks for P − credit · its profit elsewhere.
    double credit = 2;
    bool is_complete = true; ///< false if there were too many different weights to promise that
};

/// The last appendix's sets S_i,j, the single items and the empty set, less those that another
/// beats. If more than `most` remain they are thinned to about 30 at most, for a larger credit.
StartFamily start_family(const Model& model, LocationId start, std::size_t most);

} // namespace ttp::paper
