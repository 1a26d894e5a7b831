#include "app/studio/canvas/scene/point_index.hpp"

#include <algorithm>

namespace ttp::studio {
namespace {

double coordinate(Point point, bool by_x) {
    return by_x ? point.x : point.y;
}

} // namespace

struct PointIndex::Search {
    Point place;
    double squared_reach;
    LocationId except;
    std::optional<LocationId> best;
};

PointIndex::PointIndex(std::span<const Point> points) {
    entries_.reserve(points.size());
    for (const Point point : points)
        entries_.push_back({point, static_cast<LocationId>(entries_.size())});
    split(entries_, true);
}

std::optional<LocationId> PointIndex::nearest(Point place, double reach, LocationId except) const {
    Search search{place, reach * reach, except, {}};
    approach(entries_, true, search);
    return search.best;
}

std::vector<LocationId> PointIndex::inside(const Extent& extent) const {
    std::vector<LocationId> found;
    gather(entries_, true, extent, found);
    std::sort(found.begin(), found.end());
    return found;
}

void PointIndex::split(std::span<Entry> entries, bool by_x) {
    if (entries.size() < 2)
        return;
    const std::size_t middle = entries.size() / 2;
    std::nth_element(entries.data(), entries.data() + middle, entries.data() + entries.size(),
                     [by_x](const Entry& a, const Entry& b) {
                         return coordinate(a.point, by_x) < coordinate(b.point, by_x);
                     });
    split(entries.first(middle), !by_x);
    split(entries.subspan(middle + 1), !by_x);
}

void PointIndex::approach(Entries entries, bool by_x, Search& search) {
    if (entries.empty())
        return;
    const std::size_t middle = entries.size() / 2;
    const Entry& root = entries[middle];
    const double dx = search.place.x - root.point.x;
    const double dy = search.place.y - root.point.y;
    if (root.id != search.except && dx * dx + dy * dy < search.squared_reach) {
        search.squared_reach = dx * dx + dy * dy;
        search.best = root.id;
    }
    const double across = by_x ? dx : dy;
    const Entries below = entries.first(middle);
    const Entries above = entries.subspan(middle + 1);
    approach(across < 0 ? below : above, !by_x, search);
    if (across * across < search.squared_reach)
        approach(across < 0 ? above : below, !by_x, search);
}

void PointIndex::gather(Entries entries, bool by_x, const Extent& extent,
                        std::vector<LocationId>& found) {
    if (entries.empty())
        return;
    const std::size_t middle = entries.size() / 2;
    const Entry& root = entries[middle];
    if (extent.contains(root.point))
        found.push_back(root.id);
    if (coordinate(extent.low, by_x) <= coordinate(root.point, by_x))
        gather(entries.first(middle), !by_x, extent, found);
    if (coordinate(extent.high, by_x) >= coordinate(root.point, by_x))
        gather(entries.subspan(middle + 1), !by_x, extent, found);
}

} // namespace ttp::studio
