#pragma once

#include "solver/exact/labels.hpp"

namespace ttp::exact {

/// A tour must have at least this much profit − the completion bounds' rent · time.
struct Hurdle {
    const CompletionBounds* completion = nullptr;
    double least_value = 0;
};

/// The tours that one sweep is to find, and what it may spend on them.
struct SweepOrder {
    const LabelProblem& problem;
    const SubsetTable* lengths =
        nullptr;                 ///< of paths back from the end, if every stop must be visited
    std::vector<Hurdle> hurdles; ///< at least one, the highest first
    Time deadline = 0;           ///< tours must be faster than this
    double most_nanoseconds = 0;
    std::size_t most_bytes = 0;
};

/// Grows labels from home a stop at a time, and offers the tours that they end in. A label is
/// dropped if its bounds miss the order, or if another with the same stops behind it and the same
/// position is no heavier and no worse. After a complete sweep, the best answers are at least as
/// good as every tour that the order describes.
///
/// Returns the nanoseconds spent, as counted from the steps taken and so the same on every run.
/// Unset if the sweep was stopped or ran out of time or memory.
std::optional<double> sweep_labels(const SweepOrder& order, SharedState& shared);

} // namespace ttp::exact
