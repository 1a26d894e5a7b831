#pragma once

#include "solver/run/request.hpp"
#include "solver/run/run.hpp"

namespace ttp::bounds {

/// Sums of doubles are trusted up to this share of the size of their terms.
inline constexpr double rounding_margin = 1e-9;

/// The locations at which a best tour for a request may stop, numbered from 0.
struct SiteData {
    SiteData(const Request& request, const Run& run);

    int count() const { return static_cast<int>(locations.size()); }
    Distance distance(int a, int b) const { return model.distance(locations[a], locations[b]); }
    /// Whether a detour might be shorter than the direct way, judged by the kind of metric alone.
    bool may_have_shortcuts() const;

    const Model& model;
    bool items_fixed; ///< every item must be collected
    bool all_visited; ///< every site must be visited
    std::vector<LocationId> locations;
    std::vector<Item> items; ///< those that may be collected; `location` is a site
    Weight heaviest_load = 0;
    std::optional<int> start;
    /// No way from a site to the start is shorter. Zero if the thief may choose the start.
    std::vector<Distance> home;
    std::vector<int> nearest_home_first;
};

} // namespace ttp::bounds
