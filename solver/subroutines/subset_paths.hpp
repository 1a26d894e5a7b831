#pragma once

#include "solver/model/metric.hpp"
#include "solver/run/run.hpp"
#include "solver/subroutines/logs.hpp"

#include <functional>
#include <span>

namespace ttp::subroutines {

/// The most stops or items that the exact subroutines take.
inline constexpr std::size_t largest_exact = 16;

/// A set of stops or items, one bit for each.
using Subset = std::uint32_t;

/// The members that are not taken.
Subset free_subset(const std::vector<bool>& taken);

/// For each subset of the items, the sum of one field.
std::vector<std::int64_t> subset_sums(std::span<const Item> items, std::int64_t Item::*field);

/// Logs the subsets of `free`. `row` gives a subset's figures, with a value of 0 if it is ruled
/// out, and `order` its members.
void log_table(Subset free, const std::function<TableLog::Row(Subset)>& row,
               const std::function<std::vector<int>(Subset)>& order, TableLog& log);

/// The shortest way through every subset of a few stops to a root, by Held and Karp's programme.
class SubsetPaths {
public:
    enum class From { root, anywhere };

    /// At most largest_exact stops. Throws Stopped.
    SubsetPaths(const Metric& metric, LocationId root, std::span<const LocationId> stops, From from,
                const Run& run);

    Distance length(Subset subset) const { return length_[subset]; }
    /// The stops of the subset in travel order.
    std::vector<int> order(Subset subset) const;

private:
    struct Entry {
        Distance length = HUGE_VAL;
        int stop = 0;
    };

    /// The best first stop of a subset, for a thief at the given distances from the stops.
    Entry enter(Subset subset, const Distance* distances) const;
    const Distance* distances_from(std::size_t stop) const { return gaps_.data() + stop * count_; }

    std::size_t count_;
    std::vector<Distance> gaps_;  ///< a row for each stop, and a last one for the way in
    std::vector<Distance> paths_; ///< for each subset and member: from it through the rest
    std::vector<Distance> length_;
};

} // namespace ttp::subroutines
