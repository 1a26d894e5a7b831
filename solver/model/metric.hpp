#pragma once

#include "solver/model/instance.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <mutex>

namespace ttp {

/// The distances of an instance: symmetric, and zero from a location to itself.
/// Coordinates need no table of all pairs.
class Metric {
public:
    /// Throws Error for an invalid matrix or a graph that is not connected.
    explicit Metric(const Instance& instance);

    Distance operator()(LocationId a, LocationId b) const {
        if (!table_.empty())
            return table_[static_cast<std::size_t>(a) * points_.size() + b];
        const double dx = points_[a].x - points_[b].x;
        const double dy = points_[a].y - points_[b].y;
        switch (kind_) {
        case MetricKind::euclidean: return std::sqrt(dx * dx + dy * dy);
        case MetricKind::ceil_2d: return round_up(std::sqrt(dx * dx + dy * dy));
        case MetricKind::euc_2d: return round_near(std::sqrt(dx * dx + dy * dy));
        case MetricKind::att: return round_up(std::sqrt((dx * dx + dy * dy) / 10));
        case MetricKind::man_2d: return round_near(std::abs(dx) + std::abs(dy));
        case MetricKind::max_2d: return round_near(std::max(std::abs(dx), std::abs(dy)));
        default: return over_globe(a, b);
        }
    }

    MetricKind kind() const { return kind_; }
    bool has_coordinates() const { return !is_tabled(kind_); }
    /// The position that distances are computed from; for `geo`, in radians.
    Point point(LocationId location) const { return points_[location]; }
    /// Under a geographic metric, the unit vector from the centre of the globe. The straight
    /// distances between these order pairs as the metric does, also across the date line.
    const std::array<double, 3>& direction(LocationId location) const {
        return directions_[location];
    }

    /// True if no detour is shorter than the direct way. Rounded and tabled distances are checked
    /// on the first call; above 400 locations they count as breaking the inequality.
    bool obeys_triangle_inequality() const;

private:
    // These equal std::ceil and TSPLIB's nint for our range, without a library call.
    static double round_near(double value) { return whole_part(value + 0.5); }
    static double round_up(double value) {
        const double whole = whole_part(value);
        return whole + static_cast<double>(whole < value);
    }
    static double whole_part(double value) {
        return static_cast<double>(static_cast<std::int64_t>(value));
    }
    Distance over_globe(LocationId a, LocationId b) const;
    Distance along_great_circle(LocationId a, LocationId b) const;
    bool check_triangles() const;

    MetricKind kind_;
    std::vector<Point> points_;
    std::vector<Distance> table_;
    mutable std::once_flag triangles_checked_;
    mutable bool obeys_triangles_ = false;
    std::vector<std::array<double, 3>> directions_;
};

} // namespace ttp
