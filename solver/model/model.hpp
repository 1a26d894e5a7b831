#pragma once

#include "solver/model/instance.hpp"
#include "solver/model/metric.hpp"
#include "solver/model/problem.hpp"
#include "solver/model/slowdown.hpp"

#include <memory>
#include <span>

namespace ttp {

/// A checked instance with its distances and f ready to evaluate. Immutable and thread-safe.
class Model {
public:
    /// Throws Error if the instance is invalid. Under a wtsp goal the capacity does not bind: a
    /// smaller one is raised to the weight of the goal's items, and f stretches with it.
    explicit Model(std::shared_ptr<const Instance> instance, const Goal& goal = {});

    const Instance& instance() const { return *instance_; }
    const std::shared_ptr<const Instance>& shared_instance() const { return instance_; }

    LocationId location_count() const {
        return static_cast<LocationId>(instance_->locations.size());
    }
    ItemId item_count() const { return static_cast<ItemId>(instance_->items.size()); }
    const std::vector<Item>& items() const { return instance_->items; }
    const Item& item(ItemId id) const { return instance_->items[id]; }
    /// Ascending.
    std::span<const ItemId> items_at(LocationId location) const {
        return {items_by_location_.data() + first_item_[location],
                items_by_location_.data() + first_item_[location + 1]};
    }

    const Metric& metric() const { return metric_; }
    Distance distance(LocationId a, LocationId b) const { return metric_(a, b); }
    const Slowdown& slowdown() const { return slowdown_; }
    /// Defined for loads from 0 to capacity().
    double f(Weight load) const { return slowdown_(load); }
    /// The heaviest load allowed, after any change that notes() mentions.
    Weight capacity() const { return slowdown_.last_finite_weight(); }

    bool visits_all() const { return instance_->visit == Visit::all; }
    /// Unset if the thief may choose.
    std::optional<LocationId> start() const { return instance_->start; }
    /// Unset if tours end where they began.
    std::optional<LocationId> end() const { return separate_end(*instance_); }
    LocationId end_from(LocationId start) const { return end().value_or(start); }
    bool start_items_last() const { return instance_->start_items == StartItems::last && !end(); }
    /// Whether a stop between the ends is allowed only where something is collected, since it could
    /// otherwise be a shortcut.
    bool forbids_empty_stops() const {
        return !visits_all() && !metric_.obeys_triangle_inequality();
    }

    const std::vector<std::string>& notes() const { return notes_; }

private:
    std::shared_ptr<const Instance> instance_;
    std::vector<std::string> notes_;
    Metric metric_;
    Slowdown slowdown_;
    std::vector<ItemId> items_by_location_;
    std::vector<ItemId> first_item_;
};

/// The items that a wtsp goal asks for, ascending. Throws Error for an unknown or repeated one.
std::vector<ItemId> required_items(const Instance& instance, const Goal& goal);

/// The wmax that f is stretched over: the capacity, or more if a wtsp goal needs it.
Weight nominal_capacity(const Instance& instance, const Goal& goal);

} // namespace ttp
