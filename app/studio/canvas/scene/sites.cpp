#include "app/studio/canvas/scene/sites.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace ttp::studio {
namespace {

std::vector<Point> positions_of(const Instance& instance, const Projection& projection) {
    std::vector<Point> points;
    points.reserve(instance.locations.size());
    for (const Location& location : instance.locations)
        points.push_back(projection.drawn(location.position));
    return points;
}

void widen(ValueRange& range, std::int64_t value) {
    range = {std::min(range.low, value), std::max(range.high, value)};
}

} // namespace

Sites::Sites(std::shared_ptr<const Instance> instance, const Projection& projection)
    : instance_(std::move(instance)), projection_(projection),
      points_(positions_of(*instance_, projection)), index_(points_),
      extent_(Extent::around(points_)), spacing_(measure_spacing()) {
    group_items();
}

double Sites::heaviness(double weight) const {
    const auto span = static_cast<double>(item_weights_.high - item_weights_.low);
    return span > 0 ? (weight - static_cast<double>(item_weights_.low)) / span : 0.4;
}

std::optional<double> Sites::distance_per_unit() const {
    const MetricKind kind = instance_->metric.kind;
    if (is_tabled(kind) ||
        (is_geographic(kind) && (extent_.height() > 180 || extent_.width() > 360)))
        return std::nullopt;
    if (is_geographic(kind)) // true from south to north, and along the middle latitude
        return mean_earth_radius * radians_per_degree;
    return kind == MetricKind::att ? std::sqrt(0.1) : 1.0;
}

void Sites::group_items() {
    const std::vector<Item>& items = instance_->items;
    first_item_.assign(points_.size() + 1, 0);
    profits_.assign(points_.size(), 0);
    if (items.empty())
        return;
    item_profits_ = {items.front().profit, items.front().profit};
    item_weights_ = {items.front().weight, items.front().weight};
    for (const Item& item : items) {
        ++first_item_[item.location];
        profits_[item.location] += static_cast<double>(item.profit);
        widen(item_profits_, item.profit);
        widen(item_weights_, item.weight);
    }
    richest_ = *std::max_element(profits_.begin(), profits_.end());
    // Discs that are all about as large as the largest leave less room between them.
    const double mean = std::accumulate(profits_.begin(), profits_.end(), 0.0) / count();
    if (mean > 0)
        spacing_ *= std::clamp(std::sqrt(0.4 * richest_ / mean), 0.75, 1.0);
    std::partial_sum(first_item_.begin(), first_item_.end(), first_item_.begin());
    items_.resize(items.size());
    for (auto id = static_cast<ItemId>(items.size()); id-- > 0;)
        items_[--first_item_[items[id].location]] = id;
}

/// Between what an even spread would give and what a sample of nearest neighbours has, so that
/// neither clusters nor a few close pairs decide alone.
double Sites::measure_spacing() const {
    constexpr double unbounded = std::numeric_limits<double>::infinity();
    const double side = std::max(extent_.width(), extent_.height());
    if (count() < 2 || side == 0)
        return unbounded;
    const double even =
        std::max(std::sqrt(extent_.width() * extent_.height() / count()), side / count());
    const LocationId stride = count() / 256 + 1;
    double total = 0;
    int samples = 0;
    for (LocationId id = 0; id < count(); id += stride, ++samples) {
        const Point other = points_[index_.nearest(points_[id], unbounded, id).value_or(id)];
        total += std::hypot(other.x - points_[id].x, other.y - points_[id].y);
    }
    return total > 0 ? std::sqrt(even * 2 * total / samples) : even;
}

} // namespace ttp::studio
