#pragma once

#include "solver/search/improve/priced_batch.hpp"

namespace ttp::search {

/// Iterated local search on tour and packing together. Each step disturbs the state, repairs it,
/// and keeps the outcome if the objective's cost rose by no more than the temperature allows.
class Annealer {
public:
    Annealer(Task& task, Repacker& repacker);

    /// Runs until `until` of the effort is used, cooling from `heat` average legs, and leaves the
    /// best state met. The journal, if any, gets the exchanges of the batches that were kept.
    void anneal(const Objective& objective, double heat, double until, Journal* journal = nullptr);
    /// Adds what helps of another worker's exchanges.
    void adopt(const Objective& objective, const Journal& journal);

private:
    /// Each returns whether it changed the state.
    bool kick_tour(const Objective& objective, double threshold);
    bool shake(const Objective& objective);
    bool run_batch(const Objective& objective, double threshold, Journal* journal);

    Task& task_;
    Repacker& repacker_;
    PricedBatch batch_;
    std::vector<LocationId> touched_;
};

} // namespace ttp::search
