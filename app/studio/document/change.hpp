#pragma once

#include "app/studio/document/locked_tour.hpp"

#include <QFlags>

namespace ttp::studio {

/// The parts of a document that an edit touches.
enum class Change {
    positions = 1 << 0,
    names = 1 << 1,
    item_values = 1 << 2, ///< profit, weight or place of existing items
    members = 1 << 3,     ///< locations or items were added or removed
    rules = 1 << 4,       ///< see Rules
    metric = 1 << 5,
    rent = 1 << 6,
    goal = 1 << 7,
    options = 1 << 8,
    notes = 1 << 9,
    runs = 1 << 10,
    attempt = 1 << 11,
    work = 1 << 12, ///< what a student has done in an exercise, apart from the attempt
    everything = (1 << 13) - 1
};
Q_DECLARE_FLAGS(Changes, Change)

constexpr Changes operator|(Change a, Change b) {
    return Changes(a) | b;
}

/// Names one state of all that a tour's figures depend on. Undo brings the earlier name back.
using Revision = std::uint64_t;

/// What is being asked. Settings that the problem ignores are left at their defaults, so an answer
/// is current exactly while the questions are equal.
struct Question {
    Revision revision = 0;
    Goal goal;
    double rent = 0;

    bool operator==(const Question&) const = default;
};

/// The new number of each old location and item, or −1 for one that is gone.
struct Renumbering {
    std::vector<LocationId> locations;
    std::vector<ItemId> items;

    /// What remains of the tour and the items. Figures, bounds and subtours are left out.
    Solution applied_to(const Solution& solution) const;
    /// A tour whose end is gone leads back to its first stop.
    std::vector<LocationId> tour_of(const std::vector<LocationId>& tour) const;
};

/// The new numbers of the ids that remain, in the same order.
std::vector<std::int32_t> renumber(const std::vector<std::int32_t>& ids,
                                   const std::vector<std::int32_t>& new_numbers);

} // namespace ttp::studio
