#pragma once

#include "solver/search/state/problem_data.hpp"
#include "solver/search/state/route.hpp"

#include <utility>

namespace ttp::search {

/// From this many stops on, a step costs too much if it is judged exactly, so moves go in batches.
inline constexpr int long_tour = 1000;

/// The items that a mask marks.
std::vector<ItemId> marked_items(const std::vector<bool>& taken);

/// A tour with its packing, and the prefix sums that moves are judged by.
/// After changing the route or the items, call refresh before reading anything else.
class State {
public:
    /// time_under takes this many legs one by one. More are taken in `chunks`, in constant time.
    static constexpr int longest_exact_stretch = 10;
    static constexpr int chunks = 4;

    /// What holds at a position and on the leg that leaves it.
    struct Stop {
        Distance leg = 0;
        double load = 0;
        double slowdown = 0;
        double price = 0; ///< the time that one more unit of weight would add from here on
        Distance distance_before = 0;
        double load_distance_before = 0; ///< the sum of leg × load
        Time time_before = 0;
    };

    State(const ProblemData& data, std::vector<LocationId> tour, std::span<const ItemId> items);

    const ProblemData& data() const { return *data_; }
    const Stop& stop(int position) const { return stops_[position]; }
    int legs() const { return route.legs(); }
    Time time() const { return stops_.back().time_before; }
    Distance distance() const { return stops_.back().distance_before; }
    Profit profit() const { return profit_; }
    Weight room() const { return data_->model.capacity() - weight_; }
    bool has(ItemId item) const { return taken_[item]; }
    const std::vector<bool>& taken() const { return taken_; }
    std::vector<ItemId> items() const { return marked_items(taken_); }
    int count_at(LocationId location) const { return hauls_[location].count; }
    Weight weight_at(LocationId location) const { return hauls_[location].weight; }
    Profit profit_at(LocationId location) const { return hauls_[location].profit; }

    /// Where a visited location's items are picked up; for the start, that may be at the end.
    int pickup_position(LocationId location) const {
        const int position = route.position[location];
        return position == 0 && data_->model.start_items_last() ? legs() : position;
    }

    /// The time of the legs from position `from` to `to` if each load W were offset + sign · W.
    /// A long stretch is taken in a few chunks at their mean loads, so this is an estimate.
    Time time_under(int from, int to, double offset, double sign) const;

    void set(ItemId item, bool take);
    /// Puts an unvisited location after a position.
    void insert(LocationId location, int after);
    /// Leaves out the stops where nothing is taken, if the rules let it.
    void skip_empty_stops();
    /// Recomputes the sums, given that nothing changed before position `from`.
    void refresh(int from = 0);

    Route route;
    double room_price = 0; ///< what a unit of capacity is worth in time, as last estimated

private:
    struct Haul {
        Weight weight = 0;
        Profit profit = 0;
        int count = 0;
    };

    const ProblemData* data_;
    std::vector<bool> taken_;
    std::vector<Haul> hauls_;
    std::vector<Stop> stops_;
    Weight weight_ = 0;
    Profit profit_ = 0;
};

} // namespace ttp::search
