#pragma once

#include "app/studio/canvas/scene/viewport.hpp"

#include <optional>
#include <vector>

namespace ttp::studio {

/// A k-d tree that finds locations by place. It is built in O(n log n) and never changes.
class PointIndex {
public:
    explicit PointIndex(std::span<const Point> points);

    /// The nearest point within `reach`, other than `except`.
    std::optional<LocationId> nearest(Point place, double reach, LocationId except = -1) const;
    /// Ascending.
    std::vector<LocationId> inside(const Extent& extent) const;

private:
    struct Entry {
        Point point;
        LocationId id;
    };
    struct Search;
    using Entries = std::span<const Entry>;

    static void split(std::span<Entry> entries, bool by_x);
    static void approach(Entries entries, bool by_x, Search& search);
    static void gather(Entries entries, bool by_x, const Extent& extent,
                       std::vector<LocationId>& found);

    /// Each subtree is a range with its root in the middle; levels alternate between x and y.
    std::vector<Entry> entries_;
};

} // namespace ttp::studio
