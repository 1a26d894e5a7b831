#pragma once

#include "solver/model/types.hpp"

#include <vector>

namespace ttp::search {

/// A tour that knows where each location is in it. Leg k leaves position k.
///
/// Moves work on cycles. So a tour that ends away from its start is closed by one more leg, which
/// takes no time and which no move may cut.
struct Route {
    static constexpr int absent = -1;

    Route(std::vector<LocationId> tour, LocationId location_count)
        : position(location_count, absent) {
        follow(std::move(tour));
    }

    int legs() const { return static_cast<int>(order.size()) - 1; }
    /// The first legs, which the thief travels.
    int real_legs() const { return legs() - (is_open ? 1 : 0); }
    LocationId start() const { return order.front(); }
    LocationId end() const { return order[real_legs()]; }
    bool visits(LocationId location) const { return position[location] != absent; }
    std::vector<LocationId> tour() const {
        return {order.begin(), order.begin() + real_legs() + 1};
    }

    void follow(std::vector<LocationId> tour) {
        for (const LocationId location : order)
            position[location] = absent;
        order = std::move(tour);
        is_open = order.front() != order.back();
        if (is_open)
            order.push_back(order.front());
        reindex(0, legs() - 1);
    }

    void reindex(int first, int last) {
        for (int place = first; place <= last; ++place)
            position[order[place]] = place;
    }

    std::vector<LocationId> order; ///< the start is first and last
    std::vector<int> position;     ///< by location; the start has 0
    bool is_open = false;
};

} // namespace ttp::search
