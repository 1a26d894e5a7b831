#pragma once

#include "solver/exact/large_table.hpp"
#include "solver/exact/site_graph.hpp"
#include "solver/run/run.hpp"

namespace ttp::exact {

/// The sum of any subset of some numbers, from two small tables.
class SubsetSums {
public:
    explicit SubsetSums(std::span<const std::int64_t> values);

    std::int64_t operator()(Set set) const {
        return low_[set & first_members(split_)] + high_[set >> split_];
    }

private:
    int split_;
    std::vector<std::int64_t> low_;
    std::vector<std::int64_t> high_;
};

/// Calls `fill(first, end)` on the run's threads for ranges that cover the subsets of `count`
/// members. Work on a set may rely on all its subsets if each range is worked in ascending order.
/// `nanoseconds` is roughly what one set takes. Returns false if the run was stopped first.
bool for_each_subset_range(int count, double nanoseconds, const Run& run,
                           const std::function<void(Set, Set)>& fill,
                           const std::function<void(double)>& progress);

/// Held and Karp's table under load: for each set of nodes, the least time in which to leave home,
/// collect them, and then reach any other node or home.
class SubsetTable {
public:
    static constexpr int most_nodes = 23;

    struct Rules {
        std::function<double(Weight)> slowdown; ///< time per unit of distance, by weight collected
        Weight room = 0;                        ///< heavier sets are left out and must not be read
        Time horizon = HUGE_VAL;                ///< times from here on may be given as infinite
    };

    /// Home is the last row of the distances, and has no weight.
    SubsetTable(const Distances& distances, std::span<const Weight> weights);

    /// Returns false if the run was stopped first.
    bool fill(const Rules& rules, const Run& run, const std::function<void(double)>& progress);

    Weight weight(Set set) const { return weight_(set); }
    /// The node must not be in the set.
    Time arrival(Set collected, int node) const { return times_[cell(collected, node)]; }
    Time round_trip(Set collected) const { return times_[nodes_ * column_ + collected]; }

private:
    std::size_t cell(Set set, int node) const { return node * column_ + index_without(set, node); }
    template <int width>
    void fill_range(Set first, Set end, const Rules& rules);

    static constexpr int row_width = most_nodes + 1;
    int nodes_;
    std::size_t column_;
    std::vector<Distance> distances_; ///< rows of row_width
    SubsetSums weight_;
    LargeTable<Time> times_; ///< a column for each node, then two for home
};

/// The table of plain path lengths, or null if the run was stopped first.
std::unique_ptr<SubsetTable> path_lengths(const Distances& distances, const Run& run);

} // namespace ttp::exact
