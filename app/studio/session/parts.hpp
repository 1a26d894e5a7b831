#pragma once

#include "app/studio/session/shown.hpp"

namespace ttp::studio {

/// A tour taken apart, so that each part has a colour and a row of its own.
struct Parts {
    enum class Kind {
        subtours, ///< the loops that the paper's method built it from
        segments  ///< the stretches on which its load lies between two thresholds
    };

    Kind kind = Kind::subtours;
    /// In travel order. A segment has its stops, items, figures and interval, and no budget.
    std::vector<Subtour> list;
    /// For each leg, the kept part that it serves, or −1. A leg belongs with the stop that it leads
    /// to, and the way home of a tour of subtours with its last stop.
    std::vector<int> of_leg;
    std::vector<QString> names; ///< one for each part, as in "ψ₂" or "T₁–T₂"
};

/// Null if the solution has none.
std::shared_ptr<const Parts> subtours_of(const Shown& shown);
/// Null unless the tour is valid and goes anywhere.
std::shared_ptr<const Parts> segments_of(const Shown& shown);

} // namespace ttp::studio
