#include "app/studio/document/metric_edits.hpp"

#include "solver/model/error.hpp"
#include "solver/model/globe.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/metric.hpp"

#include <set>

namespace ttp::studio {
namespace {

double drawn_distance(const Location& a, const Location& b) {
    return std::hypot(a.position.x - b.position.x, a.position.y - b.position.y);
}

/// Four digits, so that an estimate reads well in a table.
Distance tidy(Distance distance) {
    if (!(distance > 1e-100))
        return 0;
    const double scale = std::pow(10, std::max(0.0, 3 - std::floor(std::log10(distance))));
    return std::round(distance * scale) / scale;
}

/// Units of distance for each unit of the drawing.
double drawing_scale(const Instance& instance) {
    double given = 0;
    double drawn = 0;
    for (const Edge& edge : instance.metric.edges) {
        given += edge.length;
        drawn += drawn_distance(instance.locations[edge.from], instance.locations[edge.to]);
    }
    if (instance.metric.kind == MetricKind::matrix)
        for (std::size_t other = 0; other < instance.locations.size(); ++other) {
            given += instance.metric.matrix[other];
            drawn += drawn_distance(instance.locations.front(), instance.locations[other]);
        }
    return given > 0 && drawn > 0 ? given / drawn : 1;
}

/// The index below `count` with the least `distance`, other than `except`.
template <class Measure>
LocationId nearest_of(LocationId count, LocationId except, const Measure& distance) {
    LocationId nearest = -1;
    for (LocationId other = 0; other < count; ++other)
        if (other != except && (nearest < 0 || distance(other) < distance(nearest)))
            nearest = other;
    return nearest;
}

/// Each location's edge to the nearest of all, and to the nearest earlier one, which connects them.
std::vector<Edge> sparse_edges(const Metric& metric, LocationId count) {
    std::set<std::pair<LocationId, LocationId>> pairs;
    for (LocationId from = 1; from < count; ++from)
        for (const LocationId among : {from, count})
            pairs.insert(std::minmax(
                {from, nearest_of(among, from, [&](LocationId to) { return metric(from, to); })}));
    std::vector<Edge> edges;
    edges.reserve(pairs.size());
    for (const auto& [from, to] : pairs)
        edges.push_back({from, to, tidy(metric(from, to))});
    return edges;
}

/// The projection under which a globe of this kind would look like the drawing.
Projection projection_onto(const std::vector<Location>& drawing, MetricKind kind) {
    Instance globe{.metric = {.kind = kind}};
    globe.locations.reserve(drawing.size());
    for (const Location& location : drawing) {
        const auto [east, north] = location.position;
        globe.locations.push_back(
            {{kind == MetricKind::geo ? degrees_and_minutes(north) : north, east}});
    }
    return Projection(globe);
}

/// Drops the noise that a projection and its inverse leave.
Point tidy_angles(Point angles) {
    constexpr double per_degree = 1e9;
    return {std::round(angles.x * per_degree) / per_degree,
            std::round(angles.y * per_degree) / per_degree};
}

} // namespace

Distance drawn_length(const Instance& instance, LocationId a, LocationId b) {
    return tidy(drawing_scale(instance) *
                drawn_distance(instance.locations[a], instance.locations[b]));
}

MetricSpec metric_with(const Instance& instance, const std::vector<Location>& added) {
    MetricSpec metric = instance.metric;
    if (!is_tabled(metric.kind) || added.empty())
        return metric;
    std::vector<Location> all = instance.locations;
    all.insert(all.end(), added.begin(), added.end());
    const std::size_t before = instance.locations.size();
    const double scale = drawing_scale(instance);
    const auto estimate = [&](std::size_t a, std::size_t b) {
        return scale * drawn_distance(all[a], all[b]);
    };
    if (metric.kind == MetricKind::graph) {
        for (LocationId to = std::max<LocationId>(1, before); to < all.size(); ++to) {
            const LocationId from =
                nearest_of(to, to, [&](LocationId a) { return estimate(a, to); });
            metric.edges.push_back({from, to, tidy(estimate(from, to))});
        }
        return metric;
    }
    metric.matrix.resize(all.size() * all.size());
    for (std::size_t a = 0; a < all.size(); ++a)
        for (std::size_t b = 0; b < all.size(); ++b)
            metric.matrix[a * all.size() + b] = a < before && b < before
                                                    ? instance.metric.matrix[a * before + b]
                                                    : tidy(estimate(a, b));
    return metric;
}

MetricSpec metric_without(const MetricSpec& metric, const std::vector<LocationId>& new_numbers) {
    MetricSpec rest{.kind = metric.kind};
    const std::size_t count = new_numbers.size();
    for (std::size_t cell = 0; cell < metric.matrix.size(); ++cell)
        if (new_numbers[cell / count] >= 0 && new_numbers[cell % count] >= 0)
            rest.matrix.push_back(metric.matrix[cell]);
    for (const auto& [from, to, length] : metric.edges)
        if (new_numbers[from] >= 0 && new_numbers[to] >= 0)
            rest.edges.push_back({new_numbers[from], new_numbers[to], length});
    return rest;
}

MetricSpec converted_metric(const Instance& instance, MetricKind kind) {
    MetricSpec converted{.kind = kind};
    if (!is_tabled(kind) || instance.locations.empty())
        return converted;
    if (instance.locations.size() > limits::tabled_locations)
        throw Error(ErrorKind::past_limit,
                    "a table or a road network can have at most " +
                        std::to_string(limits::tabled_locations) + " locations",
                    Setting::metric);
    const Metric metric(instance);
    const auto count = static_cast<LocationId>(instance.locations.size());
    if (kind == MetricKind::graph) {
        converted.edges = sparse_edges(metric, count);
        return converted;
    }
    for (LocationId a = 0; a < count; ++a)
        for (LocationId b = 0; b < count; ++b)
            converted.matrix.push_back(metric(a, b));
    return converted;
}

std::vector<Point> converted_positions(const Instance& instance, MetricKind kind) {
    const bool leaves_globe = is_geographic(instance.metric.kind) && is_tabled(kind);
    if (!leaves_globe && !(is_tabled(instance.metric.kind) && is_geographic(kind)))
        return {};
    const Projection projection =
        leaves_globe ? Projection(instance) : projection_onto(instance.locations, kind);
    std::vector<Point> positions;
    positions.reserve(instance.locations.size());
    for (const Location& location : instance.locations)
        positions.push_back(leaves_globe ? projection.drawn(location.position)
                                         : tidy_angles(projection.position(location.position)));
    return positions;
}

} // namespace ttp::studio
