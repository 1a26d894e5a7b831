#pragma once

#include "solver/bounds/ball_tree.hpp"

namespace ttp::bounds {

/// For every set of sites: length ≥ the set's prizes − excess.
struct Excess {
    double of_path = 0; ///< that starts anywhere and leads to the end
    double of_tour = 0;
};

/// The moats of one growth. Their excess is prizes + 2 · penalties − 2 · total_width + the free
/// ends.
struct MoatLayout {
    std::vector<Distance> depth;     ///< by site: of all moats around it, less its penalty
    std::vector<Distance> own_depth; ///< the same, when it first joined a group
    Distance total_width = 0;
    Distance penalties = 0;
    Distance deepest = 0; ///< what one free end of a path or tour may save
};

/// The dual of the prize-collecting tour, after Goemans and Williamson. Groups of sites grow moats
/// around themselves for as long as their prizes pay for it. A tour that visits a group crosses its
/// moat twice.
class Moats {
public:
    /// Any penalties, one for each site, are valid. Those of held_karp suit tours that skip little.
    Moats(const SiteData& sites, const NearGraph& graph, std::vector<double> penalty);

    /// Prizes are in units of distance. Unset if the run stops.
    std::optional<Excess> grow(const std::vector<double>& prize, const Run& run,
                               MoatLayout* layout = nullptr) const;

private:
    const SiteData& sites_;
    std::vector<double> penalty_; ///< at least 0, and 0 at the ends
    std::vector<Edge> edges_;     ///< with their ends' penalties, shortest first
    std::vector<Distance> room_;  ///< how deep moats may lie around a site
};

} // namespace ttp::bounds
