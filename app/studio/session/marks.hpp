#pragma once

#include "solver/model/types.hpp"

#include <QString>

#include <vector>

/// What the user points at, shared by every view.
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

    bool operator==(const Cursor&) const = default;
};

/// One step of an algorithm, which the canvas draws in place of the shown tour.
struct StepOverlay {
    enum class Role { kept, candidate, dropped };

    struct Path {
        std::vector<LocationId> stops; ///< joined in this order; a loop repeats its first stop
        Role role = Role::kept;
        int colour = 0; ///< for Theme::series
    };

    std::vector<Path> paths;
    std::vector<ItemId> taken;     ///< in the bag before this step
    std::vector<ItemId> candidate; ///< what this step considers
    std::vector<ItemId> remaining; ///< still to be had; items in no list are out of play
    QString caption;               ///< plain text
};

} // namespace ttp::studio
