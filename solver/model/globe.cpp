#include "solver/model/globe.hpp"

#include <algorithm>
#include <cmath>

namespace ttp {
namespace {

/// The middle latitude is rounded to this, so that few edits change the projection.
constexpr double latitude_step = 5;
/// Nearer to a pole, a true scale would squeeze the map into a line.
constexpr double highest_true_latitude = 80;

struct AngleRange {
    void add(double angle) {
        low = std::min(low, angle);
        high = std::max(high, angle);
    }
    double width() const { return high - low; }

    double low = HUGE_VAL;
    double high = -HUGE_VAL;
};

double within_half_turn_of(double middle, double longitude) {
    return std::abs(longitude - middle) <= 180 ? longitude
                                               : middle + std::remainder(longitude - middle, 360);
}

} // namespace

double decimal_degrees(double degrees_and_minutes) {
    const double degrees = std::trunc(degrees_and_minutes);
    return degrees + 5 * (degrees_and_minutes - degrees) / 3;
}

double degrees_and_minutes(double decimal) {
    constexpr double per_unit = 1e9; // a fifth of a millimetre
    const double degrees = std::trunc(decimal);
    return std::round((degrees + 3 * (decimal - degrees) / 5) * per_unit) / per_unit;
}

bool is_latitude(double degrees) {
    return std::abs(degrees) <= 90;
}

bool is_longitude(double degrees) {
    return degrees >= -180 && degrees <= 360;
}

Projection::Projection(const Instance& instance) {
    if (!is_geographic(instance.metric.kind))
        return;
    kind_ = instance.metric.kind;
    in_range_ = std::ranges::all_of(instance.locations, [](const Location& location) {
        return is_latitude(location.position.x) && is_longitude(location.position.y);
    });
    if (!in_range_ || instance.locations.empty())
        return;
    AngleRange latitudes;
    AngleRange around_greenwich;
    AngleRange around_date_line;
    for (const Location& location : instance.locations) {
        const auto [latitude, longitude] = in_decimal_degrees(location.position);
        latitudes.add(latitude);
        around_greenwich.add(within_half_turn_of(0, longitude));
        around_date_line.add(within_half_turn_of(180, longitude));
    }
    // A map of the whole world keeps its familiar middle.
    constexpr double widest_region = 240;
    if (around_greenwich.width() > 180 &&
        around_date_line.width() < std::min(around_greenwich.width(), widest_region))
        middle_longitude_ = 180;
    const double middle =
        latitude_step * std::round((latitudes.low + latitudes.high) / 2 / latitude_step);
    east_scale_ = std::cos(std::min(std::abs(middle), highest_true_latitude) * radians_per_degree);
}

Point Projection::in_decimal_degrees(Point position) const {
    return kind_ == MetricKind::geo
               ? Point{decimal_degrees(position.x), decimal_degrees(position.y)}
               : position;
}

Point Projection::drawn(Point position) const {
    if (!in_range_)
        return is_geographic(kind_) ? Point{position.y, position.x} : position;
    const auto [latitude, longitude] = in_decimal_degrees(position);
    return {east_scale_ * within_half_turn_of(middle_longitude_, longitude), latitude};
}

Point Projection::position(Point drawn) const {
    if (!in_range_)
        return is_geographic(kind_) ? Point{drawn.y, drawn.x} : drawn;
    const Point angles{std::clamp(drawn.y, -90.0, 90.0),
                       within_half_turn_of(0, drawn.x / east_scale_)};
    return kind_ == MetricKind::geo
               ? Point{degrees_and_minutes(angles.x), degrees_and_minutes(angles.y)}
               : angles;
}

} // namespace ttp
