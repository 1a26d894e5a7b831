#include "solver/subroutines/subset_paths.hpp"

#include "solver/subroutines/stopped.hpp"

#include <algorithm>
#include <bit>
#include <cassert>
#include <tuple>

namespace ttp::subroutines {

Subset free_subset(const std::vector<bool>& taken) {
    Subset subset = 0;
    for (std::size_t member = 0; member < taken.size(); ++member)
        subset |= taken[member] ? 0 : Subset{1} << member;
    return subset;
}

std::vector<std::int64_t> subset_sums(std::span<const Item> items, std::int64_t Item::*field) {
    std::vector<std::int64_t> sums(std::size_t{1} << items.size());
    for (Subset subset = 1; subset < sums.size(); ++subset)
        sums[subset] = sums[subset & (subset - 1)] + items[std::countr_zero(subset)].*field;
    return sums;
}

void log_table(Subset free, const std::function<TableLog::Row(Subset)>& row,
               const std::function<std::vector<int>(Subset)>& order, TableLog& log) {
    std::vector<std::tuple<Distance, std::int64_t, Subset>> rows;
    for (Subset subset = free; subset != 0; subset = (subset - 1) & free) {
        const TableLog::Row figures = row(subset);
        rows.emplace_back(figures.length, -figures.value, subset);
    }
    std::ranges::sort(rows);
    log = {.subsets = rows.size() + 1};
    for (const auto& [length, lack, subset] : rows)
        if (-lack > (log.records.empty() ? 0 : log.records.back().value))
            log.records.push_back({order(subset), length, -lack});
}

SubsetPaths::SubsetPaths(const Metric& metric, LocationId root, std::span<const LocationId> stops,
                         From from, const Run& run)
    : count_(stops.size()), paths_(count_ << count_), length_(std::size_t{1} << count_) {
    assert(count_ <= largest_exact);
    for (const LocationId a : stops)
        for (const LocationId b : stops)
            gaps_.push_back(metric(a, b));
    for (const LocationId stop : stops)
        gaps_.push_back(from == From::root ? metric(root, stop) : 0);

    for (Subset subset = 1; subset < length_.size(); ++subset) {
        leave_if_stopped(run, subset);
        for (Subset members = subset; members != 0; members &= members - 1) {
            const int first = std::countr_zero(members);
            const Subset rest = subset ^ Subset { 1 } << first;
            paths_[subset * count_ + first] =
                rest == 0 ? metric(stops[first], root) : enter(rest, distances_from(first)).length;
        }
        length_[subset] = enter(subset, distances_from(count_)).length;
    }
}

std::vector<int> SubsetPaths::order(Subset subset) const {
    std::vector<int> stops;
    while (subset != 0) {
        stops.push_back(enter(subset, distances_from(stops.empty() ? count_ : stops.back())).stop);
        subset ^= Subset{1} << stops.back();
    }
    return stops;
}

SubsetPaths::Entry SubsetPaths::enter(Subset subset, const Distance* distances) const {
    Entry best;
    for (Subset members = subset; members != 0; members &= members - 1) {
        const int stop = std::countr_zero(members);
        const Distance length = distances[stop] + paths_[subset * count_ + stop];
        best.stop = length < best.length ? stop : best.stop;
        best.length = std::min(best.length, length);
    }
    return best;
}

} // namespace ttp::subroutines
