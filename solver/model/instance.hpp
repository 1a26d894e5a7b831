#pragma once

#include "solver/model/types.hpp"

#include <optional>
#include <string>
#include <vector>

namespace ttp {

struct Location {
    Point position;
    std::string name; ///< UTF-8, often empty

    bool operator==(const Location&) const = default;
};

struct Item {
    LocationId location = 0;
    Profit profit = 0;
    Weight weight = 0;

    bool operator==(const Item&) const = default;
};

enum class MetricKind {
    euclidean,
    euc_2d,
    ceil_2d,
    att,
    geo, ///< TSPLIB's whole kilometres, between angles written as degrees.minutes
    man_2d,
    max_2d,
    matrix,
    graph,
    great_circle ///< unrounded kilometres, between angles in decimal degrees
};

/// Whether x is a latitude and y a longitude.
constexpr bool is_geographic(MetricKind kind) {
    return kind == MetricKind::geo || kind == MetricKind::great_circle;
}

/// Whether distances come from a matrix or an edge list, and not from positions.
constexpr bool is_tabled(MetricKind kind) {
    return kind == MetricKind::matrix || kind == MetricKind::graph;
}

struct Edge {
    LocationId from = 0;
    LocationId to = 0;
    Distance length = 0;

    bool operator==(const Edge&) const = default;
};

/// How distances arise. Under `matrix` and `graph`, positions only serve for drawing.
struct MetricSpec {
    MetricKind kind = MetricKind::euclidean;
    std::vector<Distance> matrix; ///< n × n, row by row, symmetric
    std::vector<Edge> edges;      ///< undirected; distances are shortest paths

    bool operator==(const MetricSpec&) const = default;
};

enum class SlowdownKind { linear_speed, constant, affine, power, exponential, steps, formula };

struct SlowdownStep {
    Weight from = 0;
    double value = 1;

    bool operator==(const SlowdownStep&) const = default;
};

/// The paper's f: the time per unit of distance under load W. Each kind reads its own fields.
///
///     linear_speed   1 / (max_speed − (max_speed − min_speed) · W / wmax)
///     constant       base
///     affine         base + slope · W
///     power          base + slope · W^exponent
///     exponential    base · growth^(W / wmax)
///     steps          the value of the last step whose `from` is at most W; the first is from 0
///     formula        any expression in `W` and `wmax`
struct SlowdownSpec {
    SlowdownKind kind = SlowdownKind::linear_speed;
    double max_speed = 1;
    double min_speed = 0.1;
    double base = 1;
    double slope = 1;
    double exponent = 2;
    double growth = 10;
    std::vector<SlowdownStep> steps;
    std::string formula;

    bool operator==(const SlowdownSpec&) const = default;
};

/// Where the thief must go: only where it collects something, or everywhere.
enum class Visit { collected, all };

/// When items on the start are picked up. Either way they count against the capacity. With a
/// separate end the thief does not come back, so they are picked up first.
enum class StartItems { first, last };

/// An instance as people write it: plain data that need not be valid. Model checks it.
struct Instance {
    std::string name;
    std::vector<Location> locations;
    std::vector<Item> items;
    MetricSpec metric;
    SlowdownSpec slowdown;
    std::optional<Weight> capacity; ///< w_max; unset means the total weight
    Visit visit = Visit::collected;
    std::optional<LocationId> start = 0; ///< r; unset means that the thief may choose
    StartItems start_items = StartItems::last;
    double rent = 1;               ///< the cost of a unit of time in the classic objective
    std::optional<LocationId> end; ///< where tours end; unset means where they began

    bool operator==(const Instance&) const = default;
};

/// Where tours end, unless that is the start.
inline std::optional<LocationId> separate_end(const Instance& instance) {
    return instance.end == instance.start ? std::nullopt : instance.end;
}

} // namespace ttp
