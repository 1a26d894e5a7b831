#pragma once

#include "app/studio/canvas/scene/point_index.hpp"
#include "solver/model/globe.hpp"

#include <memory>

namespace ttp::studio {

/// The least and the greatest of some profits or weights.
struct ValueRange {
    std::int64_t low = 0;
    std::int64_t high = 0;
};

/// An instance's locations with the items at each, arranged for drawing and picking. Unlike a
/// Model it needs no valid rules. Immutable, so it may be painted on any thread.
class Sites {
public:
    explicit Sites(const std::shared_ptr<const Instance>& instance)
        : Sites(instance, Projection(*instance)) {}
    /// With the projection from before an edit, so that the map does not shift under the pointer.
    Sites(std::shared_ptr<const Instance> instance, const Projection& projection);

    const Instance& instance() const { return *instance_; }
    LocationId count() const { return static_cast<LocationId>(points_.size()); }
    const Projection& projection() const { return projection_; }
    /// Where the location is drawn.
    Point point(LocationId location) const { return points_[location]; }
    const PointIndex& index() const { return index_; }
    const Extent& extent() const { return extent_; }
    /// The usual distance between neighbours, which decides how much detail there is room for.
    double spacing() const { return spacing_; }

    /// How much of the instance's distance one unit of the drawing stands for. Unset if the map is
    /// not to scale.
    std::optional<double> distance_per_unit() const;

    /// Ascending.
    std::span<const ItemId> items_at(LocationId location) const {
        return {items_.data() + first_item_[location], items_.data() + first_item_[location + 1]};
    }
    double profit_at(LocationId location) const { return profits_[location]; }
    /// The largest profit at one location.
    double richest() const { return richest_; }
    ValueRange item_profits() const { return item_profits_; }
    ValueRange item_weights() const { return item_weights_; }
    /// From 0 for the lightest item to 1 for the heaviest.
    double heaviness(double weight) const;

private:
    void group_items();
    double measure_spacing() const;

    std::shared_ptr<const Instance> instance_;
    Projection projection_;
    std::vector<Point> points_;
    PointIndex index_;
    Extent extent_;
    double spacing_;
    std::vector<ItemId> items_;
    std::vector<ItemId> first_item_;
    std::vector<double> profits_;
    double richest_ = 0;
    ValueRange item_profits_;
    ValueRange item_weights_;
};

} // namespace ttp::studio
