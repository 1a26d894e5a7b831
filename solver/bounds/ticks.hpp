#pragma once

#include "solver/bounds/site_data.hpp"

namespace ttp::bounds {

/// One way to rob a site, with its weight rounded to a whole number of ticks.
struct Haul {
    int ticks = 0; ///< at least 1, so that every stop advances the count
    Weight weight = 0;
    Profit profit = 0;
};

/// The loads of a request on a coarse scale. For every tour there is a choice of hauls with no less
/// profit, whose ticks so far always stand for no more than the tour's load.
struct Ticks {
    /// The heaviest load becomes about `resolution` ticks.
    Ticks(const SiteData& sites, int resolution);

    int last() const { return static_cast<int>(least_load.size()) - 1; }
    /// No tour with this profit ends on fewer; past last() if there is no such tour.
    int fewest_for(Profit profit) const;

    std::vector<std::vector<Haul>> hauls; ///< for each site, ascending
    std::vector<Weight> least_load;       ///< for each count of ticks
    std::vector<Profit> most_profit;      ///< within each count; empty for a fixed set of items
};

} // namespace ttp::bounds
