#include "solver/model/metric.hpp"

#include "solver/model/error.hpp"
#include "solver/model/globe.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/number_text.hpp"
#include "solver/model/shortest_paths.hpp"

namespace ttp {
namespace {

/// TSPLIB writes angles as degrees.minutes, and its lengths depend on this value of π.
double tsplib_radians(double angle) {
    constexpr double tsplib_pi = 3.141592;
    return tsplib_pi * decimal_degrees(angle) / 180;
}

/// The cosine as x and the sine as y. Exact at right angles, so that each pole is one point and
/// the longitudes 180 and −180 are one meridian.
Point on_unit_circle(double degrees) {
    int quarters = 0;
    const double rest = std::remquo(degrees, 90.0, &quarters) * radians_per_degree;
    Point point{std::cos(rest), std::sin(rest)};
    for (int turn = (quarters % 4 + 4) % 4; turn > 0; --turn)
        point = {-point.y, point.x};
    return point;
}

std::array<double, 3> direction_of(MetricKind kind, Point angles) {
    const auto turned = [kind](double angle) {
        return kind == MetricKind::geo ? Point{std::cos(angle), std::sin(angle)}
                                       : on_unit_circle(angle);
    };
    const Point latitude = turned(angles.x);
    const Point longitude = turned(angles.y);
    return {latitude.x * longitude.x, latitude.x * longitude.y, latitude.y};
}

std::vector<Distance> checked_matrix(std::vector<Distance> matrix, std::size_t count) {
    const auto refuse = [](const std::string& cause) {
        throw Error(ErrorKind::bad_input, cause, Setting::metric);
    };
    if (matrix.size() != count * count)
        refuse("the distance matrix has " + std::to_string(matrix.size()) + " entries, but " +
               std::to_string(count) + " locations need " + std::to_string(count * count));
    for (std::size_t a = 0; a < count; ++a) {
        matrix[a * count + a] = 0;
        for (std::size_t b = 0; b < a; ++b) {
            const Distance there = matrix[a * count + b];
            const Distance back = matrix[b * count + a];
            if (there >= 0 && there <= limits::magnitude && there == back)
                continue;
            refuse("the distance from location " + std::to_string(a + 1) + " to " +
                   std::to_string(b + 1) + " is " + number_text(there) + " and back " +
                   number_text(back) + "; both must be the same number from 0 to 1e15");
        }
    }
    return matrix;
}

} // namespace

Metric::Metric(const Instance& instance) : kind_(instance.metric.kind) {
    const std::size_t count = instance.locations.size();
    points_.reserve(count);
    for (const auto& [position, name] : instance.locations)
        points_.push_back(kind_ == MetricKind::geo
                              ? Point{tsplib_radians(position.x), tsplib_radians(position.y)}
                              : position);
    if (is_geographic(kind_))
        for (const Point angles : points_)
            directions_.push_back(direction_of(kind_, angles));

    if (!has_coordinates() && count > limits::tabled_locations)
        throw Error(ErrorKind::past_limit,
                    "a matrix or an edge list may have at most " +
                        std::to_string(limits::tabled_locations) + " locations, not " +
                        std::to_string(count),
                    Setting::metric);
    constexpr std::size_t largest_tabled_globe = 1000; // trigonometry is slow
    if (kind_ == MetricKind::matrix) {
        table_ = checked_matrix(instance.metric.matrix, count);
    } else if (kind_ == MetricKind::graph) {
        table_ = shortest_paths(instance.metric.edges, count);
    } else if (is_geographic(kind_) && count <= largest_tabled_globe) {
        table_.resize(count * count);
        for (LocationId a = 0; a < count; ++a)
            for (LocationId b = 0; b < a; ++b)
                table_[a * count + b] = table_[b * count + a] = over_globe(a, b);
    }
}

Distance Metric::over_globe(LocationId a, LocationId b) const {
    if (a == b)
        return 0;
    if (kind_ == MetricKind::great_circle)
        return along_great_circle(a, b);
    constexpr double earth_radius = 6378.388;
    const double across = std::cos(points_[a].y - points_[b].y);
    const double apart = std::cos(points_[a].x - points_[b].x);
    const double together = std::cos(points_[a].x + points_[b].x);
    const double cosine = ((1 + across) * apart - (1 - across) * together) / 2;
    return whole_part(earth_radius * std::acos(std::clamp(cosine, -1.0, 1.0)) + 1);
}

/// The angle comes from the shorter of the chords from a to b and to b's antipode. That keeps every
/// digit for near and for opposite points alike, and the bounds rely on the triangle inequality.
Distance Metric::along_great_circle(LocationId a, LocationId b) const {
    const auto half_chord = [&](double side) {
        double square = 0;
        for (std::size_t axis = 0; axis < 3; ++axis) {
            const double gap = directions_[a][axis] - side * directions_[b][axis];
            square += gap * gap;
        }
        return std::sqrt(square) / 2;
    };
    const double direct = half_chord(1);
    const double angle = direct <= std::numbers::sqrt2 / 2
                             ? 2 * std::asin(direct)
                             : std::numbers::pi - 2 * std::asin(half_chord(-1));
    return mean_earth_radius * angle;
}

bool Metric::obeys_triangle_inequality() const {
    std::call_once(triangles_checked_, [this] { obeys_triangles_ = check_triangles(); });
    return obeys_triangles_;
}

bool Metric::check_triangles() const {
    const bool rounds_down =
        kind_ == MetricKind::euc_2d || kind_ == MetricKind::man_2d || kind_ == MetricKind::max_2d;
    if (!rounds_down && kind_ != MetricKind::matrix)
        return true;
    const auto whole = [](Point p) { return p.x == std::trunc(p.x) && p.y == std::trunc(p.y); };
    if (rounds_down && kind_ != MetricKind::euc_2d && std::ranges::all_of(points_, whole))
        return true;
    const auto count = static_cast<LocationId>(points_.size());
    if (count > 400)
        return false;
    for (LocationId a = 0; a < count; ++a)
        for (LocationId b = 0; b < a; ++b) {
            const Distance direct = (*this)(a, b) * (1 - 1e-14);
            for (LocationId via = 0; via < count; ++via)
                if ((*this)(a, via) + (*this)(b, via) < direct)
                    return false;
        }
    return true;
}

} // namespace ttp
