#include "solver/subroutines/neighbour_graph.hpp"

#include "solver/model/neighbours.hpp"

#include <numeric>

namespace ttp::subroutines {

NeighbourGraph::NeighbourGraph(const Metric& metric, std::vector<LocationId> locations)
    : metric_(&metric), locations_(std::move(locations)), first_near_(size() + 1) {
    constexpr int nearest_count = 6; // the mean degree of a planar triangulation
    const Neighbours nearest(metric, locations_, nearest_count);
    for (int a = 0; a < size(); ++a)
        for (const int b : nearest.of(a))
            if (a < b || std::ranges::count(nearest.of(b), a) == 0) {
                links_.push_back({a, b, distance(a, b)});
                ++first_near_[a];
                ++first_near_[b];
            }
    std::partial_sum(first_near_.begin(), first_near_.end(), first_near_.begin());
    near_.resize(2 * links_.size());
    for (const auto& [a, b, length] : links_) {
        near_[--first_near_[a]] = {b, length};
        near_[--first_near_[b]] = {a, length};
    }
}

NeighbourGraph NeighbourGraph::subset(std::span<const int> members) const {
    std::vector<LocationId> locations;
    locations.reserve(members.size());
    for (const int member : members)
        locations.push_back(locations_[member]);
    return {*metric_, std::move(locations)};
}

Distance NeighbourGraph::loop_length(const Route& route) const {
    Distance length = 0;
    int here = 0;
    for (const int site : route) {
        length += distance(here, site);
        here = site;
    }
    return length + distance(here, 0);
}

} // namespace ttp::subroutines
