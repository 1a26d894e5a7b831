#pragma once

#include "solver/search/state/state.hpp"

namespace ttp::search {

/// One way to change a packing, with what it would do if it were the only one.
struct Change {
    enum class Kind : std::uint8_t { flip_item, add_stop, drop_stop };

    Kind kind = Kind::flip_item;
    int subject = 0;    ///< the item to flip, or the location
    int position = 0;   ///< from where on the load differs; a new stop comes just before it
    int item_count = 0; ///< how many of its best items a new stop takes
    Weight weight = 0;  ///< signed, like the next two
    Profit profit = 0;
    Time toll = 0;   ///< the time of the detour
    double gain = 0; ///< to first order, in time
};

/// Lists the changes open to the state, and updates its price of capacity to what they suggest.
void list_changes(State& state, double profit_value, std::vector<Change>& changes);

/// Applies changes given in descending order of position, and refreshes the state.
void apply_changes(State& state, std::span<const Change> changes);

struct Insertion {
    int after = 0;
    Distance detour = HUGE_VAL;
};

/// The leg into which an unvisited location fits best if it brings this much weight.
Insertion best_insertion(const State& state, LocationId location, Weight weight);

} // namespace ttp::search
