#pragma once

#include "solver/search/priced_batch.hpp"

namespace ttp::search {

/// Iterated local search on tour and packing together. Each step disturbs the plan, repairs it,
/// and keeps the outcome if the aim's cost rose by no more than the temperature allows.
class Annealer {
public:
    Annealer(Task& task, Repacker& repacker);

    /// Runs until `until` of the effort is used, cooling from `heat` average legs, and leaves the
    /// best plan met. The journal, if any, gets the exchanges of the batches that were kept.
    void anneal(const Aim& aim, double heat, double until, Journal* journal = nullptr);
    /// Adds what helps of another lane's exchanges.
    void adopt(const Aim& aim, const Journal& journal);

private:
    /// Each returns whether it changed the plan.
    bool kick_tour(const Aim& aim, double threshold);
    bool shake(const Aim& aim);
    bool run_batch(const Aim& aim, double threshold, Journal* journal);

    Task& task_;
    Repacker& repacker_;
    PricedBatch batch_;
    std::vector<LocationId> touched_;
};

} // namespace ttp::search
