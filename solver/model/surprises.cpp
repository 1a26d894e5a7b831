#include "solver/model/surprises.hpp"

#include "solver/model/globe.hpp"
#include "solver/model/number_text.hpp"

#include <algorithm>
#include <cmath>

namespace ttp {
namespace {

/// The coordinate that is farthest out of its range.
std::optional<double> worst_angle(const Instance& instance, double Point::*axis,
                                  bool (*is_valid)(double)) {
    std::optional<double> worst;
    for (const Location& location : instance.locations)
        if (const double angle = location.position.*axis;
            !is_valid(angle) && std::abs(angle) > std::abs(worst.value_or(0)))
            worst = angle;
    return worst;
}

std::optional<MetricSurprise> angles_out_of_range(const Instance& instance) {
    const auto latitude = worst_angle(instance, &Point::x, is_latitude);
    const auto longitude = worst_angle(instance, &Point::y, is_longitude);
    if (!latitude && !longitude)
        return std::nullopt;
    std::string text = "Distances are measured on the globe, with x as the latitude and y as the "
                       "longitude, but ";
    if (latitude)
        text += number_text(*latitude) + " is no latitude" + (longitude ? " and " : "");
    if (longitude)
        text += number_text(*longitude) + " is no longitude";
    if (!worst_angle(instance, &Point::y, is_latitude) &&
        !worst_angle(instance, &Point::x, is_longitude))
        text += "; the two may be swapped";
    return MetricSurprise{text + ".", MetricKind::euclidean, "reads them as points on a plane"};
}

std::optional<MetricSurprise> minutes_out_of_range(const Instance& instance) {
    constexpr double sixty_minutes = 0.6 - 1e-11; // 50.6 is stored a little short
    for (const Location& location : instance.locations)
        for (const double angle : {location.position.x, location.position.y})
            if (const double minutes = std::abs(angle - std::trunc(angle));
                minutes >= sixty_minutes)
                return MetricSurprise{"The geo metric reads degrees and minutes, so " +
                                          number_text(angle) + " means " +
                                          number_text(std::trunc(angle)) + " degrees and " +
                                          number_text(100 * minutes) + " minutes.",
                                      MetricKind::great_circle, "reads decimal degrees"};
    return std::nullopt;
}

/// The median, over a sample, of the way to the nearest other position, before rounding.
double typical_gap(const Instance& instance) {
    constexpr std::size_t sample_size = 9;
    const auto& locations = instance.locations;
    const Projection projection(instance);
    std::vector<Point> points;
    points.reserve(locations.size());
    for (const Location& location : locations)
        points.push_back(projection.drawn(location.position));
    std::vector<double> squares;
    for (std::size_t id = 0; id < points.size(); id += points.size() / sample_size + 1) {
        double least = HUGE_VAL;
        for (const auto [x, y] : points) {
            const double dx = x - points[id].x;
            const double dy = y - points[id].y;
            if (const double square = dx * dx + dy * dy; square > 0)
                least = std::min(least, square);
        }
        squares.push_back(least);
    }
    std::ranges::sort(squares);
    const MetricKind kind = instance.metric.kind;
    const double scale = kind == MetricKind::geo   ? mean_earth_radius * radians_per_degree
                         : kind == MetricKind::att ? std::sqrt(0.1)
                                                   : 1;
    return scale * std::sqrt(squares[(squares.size() - 1) / 2]);
}

std::optional<MetricSurprise> erased_distances(const Instance& instance) {
    const double gap = typical_gap(instance);
    if (!(gap < 1))
        return std::nullopt;
    const double digit = std::pow(10, std::floor(std::log10(gap)) - 1);
    const bool on_globe = is_geographic(instance.metric.kind);
    return MetricSurprise{"Neighbours are about " + number_text(std::round(gap / digit) * digit) +
                              (on_globe ? " km" : "") +
                              " apart, so rounding to whole numbers erases their distances.",
                          on_globe ? MetricKind::great_circle : MetricKind::euclidean,
                          on_globe ? "keeps them, and reads decimal degrees" : "keeps them"};
}

} // namespace

bool lacks_reason_to_travel(const Instance& instance) {
    return instance.items.empty() && instance.visit == Visit::collected &&
           instance.locations.size() > 1;
}

std::optional<MetricSurprise> metric_surprise(const Instance& instance) {
    const MetricKind kind = instance.metric.kind;
    if (kind == MetricKind::euclidean || is_tabled(kind) || instance.locations.empty())
        return std::nullopt;
    if (!is_geographic(kind))
        return erased_distances(instance);
    if (auto surprise = angles_out_of_range(instance); surprise || kind != MetricKind::geo)
        return surprise;
    const auto surprise = minutes_out_of_range(instance);
    return surprise ? surprise : erased_distances(instance);
}

} // namespace ttp
