#pragma once

#include "solver/run/request.hpp"

#include <cstdint>

namespace ttp::exact {

/// A set of up to 32 things, a bit each.
using Set = std::uint32_t;

constexpr Set only(int member) {
    return Set{1} << member;
}
constexpr Set first_members(int count) {
    return only(count) - 1;
}
/// Numbers the sets that lack a member from 0, without gaps.
constexpr Set index_without(Set set, int member) {
    return (set & first_members(member)) | (set >> 1U & ~first_members(member));
}

/// A location that matters to a request, with the items there that do.
struct Site {
    LocationId location = 0;
    std::vector<ItemId> items;
};

/// The sites that some best answer may need, ascending.
std::vector<Site> useful_sites(const Request& request);

/// A square table of distances.
class Distances {
public:
    explicit Distances(int size) : size_(size), cells_(static_cast<std::size_t>(size) * size) {}

    int size() const { return size_; }
    Distance operator()(int from, int to) const { return cells_[from * size_ + to]; }
    Distance& operator()(int from, int to) { return cells_[from * size_ + to]; }

    Distances transposed() const;
    /// The same table with every distance lowered to that of the shortest path that does not pass
    /// the last row.
    Distances with_shortcuts() const;

private:
    int size_;
    std::vector<Distance> cells_;
};

/// The sites as seen from one start. The stops come first, and then home, which stands for the
/// start when it is left and for the end when it is reached.
struct SiteGraph {
    SiteGraph(const Model& model, const std::vector<Site>& useful, LocationId start);

    int stop_count() const { return static_cast<int>(sites.size()) - 1; }
    int home() const { return stop_count(); }

    std::vector<Site> sites; ///< home has the items that are taken before leaving
    Site end;                ///< with the items that are taken on arrival
    Distances distances;
};

} // namespace ttp::exact
