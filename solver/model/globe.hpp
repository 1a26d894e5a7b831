#pragma once

#include "solver/model/instance.hpp"

#include <numbers>

/// Positions under the geographic metrics, where x is the latitude and y the longitude.
namespace ttp {

inline constexpr double mean_earth_radius = 6371.0088; ///< kilometres
inline constexpr double radians_per_degree = std::numbers::pi / 180;

/// From TSPLIB's notation, in which 50.30 is 50° 30′, and back.
double decimal_degrees(double degrees_and_minutes);
double degrees_and_minutes(double decimal);

bool is_latitude(double degrees);
/// Both −180 to 180 and 0 to 360 are in use.
bool is_longitude(double degrees);

/// Where locations are drawn, on a plane whose x runs to the right and whose y runs up.
///
/// A geographic map gets north up, true proportions at its middle latitude, and no seam at the date
/// line. Any other position is drawn as it is. The projection depends on the locations, so keep one
/// for the length of a drag.
class Projection {
public:
    Projection() = default;
    explicit Projection(const Instance& instance);

    Point drawn(Point position) const;
    /// The inverse. A point beyond a pole gives that pole's latitude.
    Point position(Point drawn) const;

    bool operator==(const Projection&) const = default;

private:
    Point in_decimal_degrees(Point position) const;

    MetricKind kind_ = MetricKind::euclidean;
    bool in_range_ = false; ///< every position is a latitude and a longitude
    double middle_longitude_ = 0;
    double east_scale_ = 1; ///< a degree of longitude, in degrees of latitude
};

} // namespace ttp
