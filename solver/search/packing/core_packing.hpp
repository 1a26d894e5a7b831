#pragma once

#include "solver/model/random.hpp"
#include "solver/search/packing/packing_changes.hpp"
#include "solver/search/state/archive.hpp"
#include "solver/search/state/effort.hpp"
#include "solver/search/state/objective.hpp"

namespace ttp::search {

/// Improves a packing by dynamic programming along the tour over its core: the changes whose
/// first-order gain is largest, and so most in doubt. This finds the swaps and exact fits that a
/// threshold cannot, and under Visit::collected it adds, drops and swaps locations.
class CorePacking {
public:
    struct Size {
        int core;   ///< at most 64 changes
        int beam;   ///< combinations kept after each
        int offers; ///< how many combinations besides the best may go to the archive
    };

    CorePacking(State& state, Archive& archive, Effort& effort, Random& random)
        : state_(state), before_(state), archive_(archive), effort_(effort), random_(random) {}

    /// Applies the best combination if it lowers the objective's cost.
    bool improve(const Objective& objective, Size size);
    /// Where the last improvement changed something.
    const std::vector<LocationId>& touched() const { return touched_; }

private:
    struct Combination {
        Weight weight = 0; ///< differences from the state, up to the position reached
        Profit profit = 0;
        Time time = 0;
        std::uint64_t chosen = 0;
    };

    void choose_core(int size);
    void separate_core();
    void travel(int from, int to);
    void branch(std::size_t index, const Objective& objective, bool by_dominance);
    void narrow(int position, const Objective& objective, std::size_t beam);
    void realise(const Combination& combination);

    State& state_;
    State before_;
    Archive& archive_;
    Effort& effort_;
    Random& random_;
    std::vector<Change> changes_;
    std::vector<Change> core_;
    std::vector<Change> applied_;
    std::vector<Combination> beam_; ///< ascending in weight
    std::vector<Combination> next_;
    std::vector<double> scores_;
    std::vector<LocationId> touched_;
};

} // namespace ttp::search
