#pragma once

#include "solver/model/metric.hpp"
#include "solver/subroutines/link.hpp"

#include <span>

namespace ttp::subroutines {

/// The sites of a loop or a path in travel order, without the root.
using Route = std::vector<int>;

/// Some locations, numbered from 0, each linked to a few near ones. Site 0 is the root.
class NeighbourGraph {
public:
    struct Near {
        int site = 0;
        Distance distance = 0;
    };

    NeighbourGraph(const Metric& metric, std::vector<LocationId> locations);

    int size() const { return static_cast<int>(locations_.size()); }
    LocationId location(int site) const { return locations_[site]; }
    Distance distance(int a, int b) const { return (*metric_)(locations_[a], locations_[b]); }
    /// The site's nearest, and those that count it among theirs.
    std::span<const Near> near(int site) const {
        return {near_.data() + first_near_[site], near_.data() + first_near_[site + 1]};
    }
    /// Each pair of near sites once.
    const std::vector<Link>& links() const { return links_; }

    /// Site i of the result is `members[i]`.
    NeighbourGraph subset(std::span<const int> members) const;
    /// From the root along the route and back.
    Distance loop_length(const Route& route) const;

private:
    const Metric* metric_;
    std::vector<LocationId> locations_;
    std::vector<Link> links_;
    std::vector<int> first_near_;
    std::vector<Near> near_;
};

} // namespace ttp::subroutines
