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
    bool is_open() const { return start != end; }
    bool is_an_end(int site) const { return site == start || site == end; }
    /// Whether the items of one of the ends are taken on arrival, and never carried.
    bool is_robbed_last(int site) const {
        return site == end && (is_open() || model.start_items_last());
    }
    /// How many ends of a tail, or of a whole tour, may lie anywhere.
    int free_ends(bool of_tail) const { return (of_tail || !start ? 1 : 0) + (end ? 0 : 1); }
    /// Whether a detour might be shorter than the direct way, judged by the kind of metric alone.
    bool may_have_shortcuts() const;

    const Model& model;
    bool items_fixed; ///< every item must be collected
    bool all_visited; ///< every site must be visited
    std::vector<LocationId> locations;
    std::vector<Item> items; ///< those that may be collected; `location` is a site
    Weight heaviest_load = 0;
    std::optional<int> start;
    std::optional<int> end; ///< the start again, unless the model has a separate one
    /// No way from a site to the end is shorter. Zero if the thief may choose where that is.
    std::vector<Distance> home;
    std::vector<int> nearest_home_first;
};

} // namespace ttp::bounds
