#pragma once

#include "solver/model/metric.hpp"
#include "solver/run/run.hpp"
#include "solver/subroutines/logs.hpp"

#include <span>

namespace ttp::subroutines {

/// A way that starts anywhere and ends in the root.
struct HomePath {
    std::vector<int> items; ///< indices into the items given, in travel order
    Distance length = 0;
    std::size_t budget = 0; ///< the first length budget that it answers
};

/// Capacitated orienteering with a free start, the paper's COP, for all lengths at once.
/// Calls throw Stopped, and are thread-safe unless they write a log, which must be empty and
/// outlive the one call that it is for.
class Orienteering {
public:
    virtual ~Orienteering() = default;

    /// The most profitable paths over the items that are not taken, ascending in budget and in
    /// profit. A budget is answered by the last path that does not need a later one, if any.
    virtual std::vector<HomePath> best_paths(Weight capacity, const std::vector<bool>& taken,
                                             const Run& run) const = 0;
};

struct OrienteeringTask {
    const Metric& metric;
    LocationId root = 0;
    std::span<const Item> items;       ///< must outlive the subroutine, as must the budgets
    std::span<const Distance> budgets; ///< ascending

    /// The first budget that the length fits; the number of budgets if there is none.
    std::size_t budget_for(Distance length) const {
        return std::ranges::lower_bound(budgets, length) - budgets.begin();
    }
};

/// Optimal, for at most largest_exact items. One table answers every call.
std::unique_ptr<Orienteering> exact_orienteering(const OrienteeringTask& task, const Run& run,
                                                 TableLog* log = nullptr);

/// For any size, after Bock and Sanità: profits are penalised by weight, an orienteering search
/// runs for each penalty, and its path is trimmed to the capacity. It proves no factor.
std::unique_ptr<Orienteering> penalised_orienteering(const OrienteeringTask& task, const Run& run,
                                                     OrienteeringLog* log = nullptr);

} // namespace ttp::subroutines
