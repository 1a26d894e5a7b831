#pragma once

#include "solver/model/metric.hpp"

#include <functional>
#include <span>

namespace ttp {

/// For each member of a set of locations, the nearest other members. No member outside a list is
/// nearer than the list's last entry. Members are known by their index in the set.
class Neighbours {
public:
    /// Takes O(n log n) for coordinates, and O(n²) for a matrix or a graph.
    /// If `give_up` returns true meanwhile, every list is empty.
    Neighbours(const Metric& metric, std::span<const LocationId> members, int count,
               const std::function<bool()>& give_up = {});

    /// Nearest first; shorter than `count` only if the set is that small.
    std::span<const int> of(int member) const {
        return {lists_.data() + static_cast<std::size_t>(member) * count_, count_};
    }

private:
    std::size_t count_;
    std::vector<int> lists_;
};

} // namespace ttp
