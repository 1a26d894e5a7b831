#pragma once

#include "solver/model/types.hpp"

#include <vector>

namespace ttp::search {

/// A closed tour that knows where each location is in it. Leg k leaves position k.
struct Route {
    static constexpr int absent = -1;

    Route(std::vector<LocationId> tour, LocationId location_count)
        : order(std::move(tour)), position(location_count, absent) {
        reindex(0, legs() - 1);
    }

    int legs() const { return static_cast<int>(order.size()) - 1; }
    LocationId start() const { return order.front(); }
    bool visits(LocationId location) const { return position[location] != absent; }

    void reindex(int first, int last) {
        for (int place = first; place <= last; ++place)
            position[order[place]] = place;
    }

    std::vector<LocationId> order; ///< the start is first and last
    std::vector<int> position;     ///< by location; the start has 0
};

} // namespace ttp::search
