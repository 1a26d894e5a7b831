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
    /// A descent by batches and by new orders of whole regions, which finds a good large-scale
    /// shape soonest. It uses up the effort.
    void reshape(const Objective& objective, Journal* journal = nullptr);
    /// Adds what helps of another worker's exchanges.
    void adopt(const Objective& objective, const Journal& journal);
    /// Adds what helps of another tour of the same stops.
    void cross(const Objective& objective, const Route& mate);

private:
    void take_steps(const Objective& objective, double heat, double until, Journal* journal,
                    bool reshapes);
    void keep_if_better(const Objective& objective, State before);
    /// Each returns whether it changed the state.
    bool kick_tour(const Objective& objective, double threshold);
    bool shake(const Objective& objective);
    bool reorder(const Objective& objective, double threshold, Journal* journal);
    bool run_batch(const Objective& objective, double threshold, Journal* journal);

    Task& task_;
    Repacker& repacker_;
    PricedBatch batch_;
    std::vector<LocationId> touched_;
};

} // namespace ttp::search
