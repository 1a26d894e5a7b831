#pragma once

#include "solver/model/random.hpp"
#include "solver/search/state/archive.hpp"

namespace ttp::search {

/// Anneals tours that another method suggests, for wtsp and cttp, and keeps the best. Its work is
/// counted, so the same suggestions give the same result.
class Polisher {
public:
    /// `best` answers the request. Each turn has random numbers of its own.
    Polisher(const Request& request, Solution best, const Run& run, std::uint64_t turn = 0);

    /// The tour and the items may break any rule. `profit_value` is a guess at the time that one
    /// more unit of profit would take; 0 for none.
    void polish(std::span<const LocationId> tour, std::span<const ItemId> items,
                double profit_value, double seconds);
    const Solution& best() const { return best_; }

private:
    const Request& request_;
    Run run_;
    ProblemData data_;
    Random random_;
    Solution best_;
};

} // namespace ttp::search
