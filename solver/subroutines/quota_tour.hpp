#pragma once

#include "solver/model/metric.hpp"
#include "solver/run/run.hpp"
#include "solver/subroutines/prize_tree.hpp"

namespace ttp::subroutines {

struct QuotaTour {
    std::vector<int> stops; ///< indices into the stops given, in travel order
    Weight weight = 0;
    Distance length = 0;
    /// No loop within the budget is heavier. A primal-dual bound leaves out the stops more than
    /// half the budget from the root, so it needs the triangle inequality.
    std::optional<Weight> weight_bound;
};

/// The Quota TSP, asked the way Algorithm 1 needs it: the largest quota whose tour fits a length.
/// Each stop is an Item at a location of its own, and its profit is not read. A weightless stop
/// counts for less than any weight, but for more than nothing. Calls throw Stopped, and are
/// thread-safe unless they write a log, which must be empty and outlive the one call that it is
/// for.
class QuotaTours {
public:
    virtual ~QuotaTours() = default;

    /// A loop through the root and stops that are not taken. A large enough budget gets them all.
    virtual QuotaTour heaviest_within(Distance budget, const std::vector<bool>& taken,
                                      const Run& run) const = 0;
};

/// Optimal, for at most largest_exact stops. One table answers every call.
std::unique_ptr<QuotaTours> exact_quota_tours(const Metric& metric, LocationId root,
                                              std::span<const Item> stops, const Run& run,
                                              TableLog* log = nullptr);

/// For any size: a search over the penalty of a prize-collecting tree, which is then doubled,
/// shortcut, fitted to the budget and improved. The bound is given if the dual is checked.
std::unique_ptr<QuotaTours> primal_dual_quota_tours(const Metric& metric, LocationId root,
                                                    std::span<const Item> stops, DualCheck check,
                                                    QuotaTourLog* log = nullptr);

} // namespace ttp::subroutines
