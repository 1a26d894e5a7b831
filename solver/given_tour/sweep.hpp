#pragma once

#include "solver/exact/frontier.hpp"
#include "solver/given_tour/pricing.hpp"

namespace ttp::given_tour {

/// Some of a course's items, as their differences from a choice that many packings share.
struct Packing {
    std::shared_ptr<const std::vector<ItemId>> usual; ///< ascending
    std::vector<ItemId> flipped;

    std::vector<ItemId> items() const;
};

using BestPackings = exact::Frontier<Packing>;

/// The packings that one sweep is to find.
struct SweepOrder {
    const Course& course;
    const Prices& prices;
    double least_value = 0; ///< of profit − the prices' rent · time
    Profit least_profit = 0;
    Time deadline = 0;       ///< they are faster than this
    bool only_value = false; ///< profit and time need not be told apart
    Profit enough = 0;       ///< more profit than this is no advantage
    std::size_t width = 0;   ///< the most partial packings that are kept
};

struct SweepOutcome {
    /// No packing of the order that was lost is worth more; −∞ if none was.
    double lost_value = -HUGE_VAL;
    double work = 0;      ///< in about nanoseconds
    bool has_room = true; ///< a wider sweep would fit in memory
};

/// Dynamic programming along the tour. A partial packing is dropped if another is no heavier and no
/// worse, or if the prices show that it misses the order. Past the width, the least hopeful are
/// lost.
SweepOutcome sweep(const SweepOrder& order, BestPackings& best, const Run& run);

} // namespace ttp::given_tour
