#pragma once

#include "solver/model/model.hpp"

namespace ttp::paper {

/// How much of a sweep is affordable. It follows from sizes alone, so an answer is repeatable.
/// Where subroutines are exact it is generous, since the theorem is at stake.
struct SweepSize {
    std::size_t starts = 1;  ///< each counted once for each of its sets of items
    std::size_t guesses = 1; ///< over all of those, and at least one for each
};

/// For Algorithm 1 on this many locations.
SweepSize offset_sweep_size(const Model& model, std::size_t stop_count);

/// For Algorithms 2 and 3 on this many items.
SweepSize time_sweep_size(const Model& model, std::size_t item_count);

} // namespace ttp::paper
