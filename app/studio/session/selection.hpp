#pragma once

#include "solver/model/evaluate.hpp"

namespace ttp::studio {

/// Both lists are ascending. `items` names single items; selecting a location does not fill it.
struct Selection {
    std::vector<LocationId> locations;
    std::vector<ItemId> items;

    bool empty() const { return locations.empty() && items.empty(); }
    bool operator==(const Selection&) const = default;
};

/// A place along the shown tour.
struct Cursor {
    std::size_t leg = 0;
    double fraction = 0; ///< of the leg, from 0 to 1
    Distance distance = 0;
    Time time = 0;

    /// These keep to the legs, of which there must be some.
    static Cursor on_leg(const std::vector<Leg>& legs, std::size_t leg, double fraction = 0);
    static Cursor at_time(const std::vector<Leg>& legs, Time time);

    bool operator==(const Cursor&) const = default;
};

} // namespace ttp::studio
