#pragma once

#include "solver/model/evaluate.hpp"

namespace ttp::argument {

/// A tour cut where its load passes the thresholds T_i, as in Section 5 of the paper.
struct Cut {
    /// The loads above T_i and up to T_i+1.
    struct Interval {
        Weight from = 0;
        Weight to = 0;
        double pace = 0; ///< 2^i · f(T_0), which f is at least, and at most twice
        /// D*(T_i + 1). Departure: for i = 0 it counts from the first item, which may weigh
        /// nothing. The paper leaves such an item in no set at all.
        Distance tail = 0;
        std::vector<ItemId> items; ///< A_i: picked up without leaving the interval
        Profit profit = 0;         ///< of those

        /// The area of its rectangle in Figure 2.
        Time rectangle() const { return pace / 2 * tail; }
    };

    /// A member of B: an item that lifts the load into a higher interval.
    struct Boundary {
        ItemId item = 0;
        int interval = 0;
    };

    Solution tour;
    std::vector<Leg> legs;
    std::vector<int> interval_of_leg; ///< −1 while nothing has been added to the load
    std::vector<Interval> intervals;
    std::vector<Boundary> boundary; ///< in travel order
    Profit boundary_profit = 0;     ///< p(B)
    Profit inner_profit = 0;        ///< p(A), of all A_i together

    Time rectangles() const;
    /// The area beneath all rectangles, along the whole tour, which Lemma 30 adds.
    Time strip() const { return intervals.front().pace / 2 * tour.distance; }
    /// How many intervals the load gets to, counting those that it jumps over.
    int intervals_reached() const { return boundary.empty() ? 1 : boundary.back().interval + 1; }
};

/// The first threshold is the load on setting out, and what makes up that load is in no set.
Cut cut_at(const Model& model, Solution tour, std::span<const Weight> thresholds);

} // namespace ttp::argument
