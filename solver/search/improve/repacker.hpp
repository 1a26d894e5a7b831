#pragma once

#include "solver/search/moves/load_judge.hpp"
#include "solver/search/moves/local_search.hpp"
#include "solver/search/packing/core_packing.hpp"

namespace ttp::search {

/// What a task works with. Every state worth keeping goes to the archive.
struct Task {
    State state;
    Archive& archive;
    Effort& effort;
    Random& random;
};

/// Brings a task's packing in line with an objective, and its tour in line with the packing.
class Repacker {
public:
    explicit Repacker(Task& task);

    /// A few small core exchanges, after a small change.
    void touch_up(const Objective& objective);
    /// A threshold packing if that is better, then core exchanges for as long as they gain.
    void repack(const Objective& objective, bool thorough);
    /// Finds the worth of profit at which the tour's packing crosses the kink of a rigid objective,
    /// starting from its own, and leaves the best state found.
    double meet(const Objective& rigid);

    /// Improves the tour under its load around these locations.
    void settle(std::span<const LocationId> locations);
    LocalSearch<LoadJudge>& tour_search();

private:
    void exchange(const Objective& objective, CorePacking::Size size, int rounds);

    Task& task_;
    State& state_;
    State spare_;
    CorePacking core_;
    LoadJudge judge_;
    LocalSearch<LoadJudge> search_;
};

} // namespace ttp::search
