#include "solver/generate/positions.hpp"

#include "solver/model/limits.hpp"
#include "solver/model/random.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <queue>

// Pivot MDS (Brandes and Pich) finds the overall shape, and stress majorisation against the same
// pivots and the edges corrects it. With no more locations than pivots, both are the full methods.
namespace ttp {
namespace {

using Column = std::vector<double>;

constexpr std::size_t most_pivots = 120;
constexpr double unreached = std::numeric_limits<double>::infinity();

struct Link {
    LocationId to;
    Distance length;
};
using Links = std::vector<std::vector<Link>>;

Links links_of(const Instance& instance) {
    Links links(instance.locations.size());
    if (instance.metric.kind == MetricKind::graph)
        for (const auto [from, to, length] : instance.metric.edges) {
            links[from].push_back({to, length});
            links[to].push_back({from, length});
        }
    return links;
}

/// Separate pieces of a graph are put a little further apart than anything within a piece.
Column path_lengths(const Links& links, LocationId origin) {
    Column lengths(links.size(), unreached);
    using Entry = std::pair<Distance, LocationId>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    queue.emplace(lengths[origin] = 0, origin);
    Distance longest = 0;
    while (!queue.empty()) {
        const auto [length, at] = queue.top();
        queue.pop();
        if (length > lengths[at])
            continue;
        longest = length;
        for (const auto [to, step] : links[at])
            if (length + step < lengths[to])
                queue.emplace(lengths[to] = length + step, to);
    }
    std::ranges::replace(lengths, unreached, longest > 0 ? 1.5 * longest : 1);
    return lengths;
}

struct Pivots {
    std::vector<LocationId> locations;
    std::vector<Column> distances; ///< from each pivot to every location
    Distance longest = 0;
};

/// Each pivot is the location furthest from those before it.
Pivots choose_pivots(const Instance& instance, const Links& links) {
    const std::size_t count = instance.locations.size();
    Pivots pivots;
    Column nearest(count, unreached);
    for (LocationId next = 0; pivots.locations.size() < most_pivots && nearest[next] > 0;) {
        const Distance* matrix = instance.metric.matrix.data();
        Column row = instance.metric.kind == MetricKind::graph
                         ? path_lengths(links, next)
                         : Column(matrix + next * count, matrix + (next + 1) * count);
        row[next] = 0;
        for (std::size_t id = 0; id < count; ++id)
            nearest[id] = std::min(nearest[id], row[id]);
        pivots.longest = std::max(pivots.longest, std::ranges::max(row));
        pivots.locations.push_back(next);
        pivots.distances.push_back(std::move(row));
        next = static_cast<LocationId>(std::ranges::max_element(nearest) - nearest.begin());
    }
    return pivots;
}

double dot(const Column& a, const Column& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

void add_multiple(Column& sum, double factor, const Column& column) {
    for (std::size_t index = 0; index < sum.size(); ++index)
        sum[index] += factor * column[index];
}

/// The squared distances, centred by pivot and by location.
std::vector<Column> centred_squares(std::vector<Column> columns) {
    Column mean_by_location(columns[0].size());
    for (Column& column : columns) {
        const double mean = dot(column, column) / static_cast<double>(column.size());
        for (double& value : column)
            value = value * value - mean;
        add_multiple(mean_by_location, 1 / static_cast<double>(columns.size()), column);
    }
    for (Column& column : columns)
        add_multiple(column, -1, mean_by_location);
    return columns;
}

/// By power iteration, the unit direction of largest spread at right angles to `other`.
Column main_axis(const std::vector<Column>& columns, const Column& other, Random& random) {
    Column axis(other.size());
    std::ranges::generate(axis, [&random] { return random.uniform() - 0.5; });
    for (int round = 0; round < 40; ++round) {
        Column image(axis.size());
        for (const Column& column : columns)
            add_multiple(image, dot(column, axis), column);
        add_multiple(image, -dot(image, other), other);
        const double length = std::sqrt(dot(image, image));
        if (length < 1e-12)
            break;
        std::ranges::fill(axis, 0);
        add_multiple(axis, 1 / length, image);
    }
    return axis;
}

/// Moves each location in turn to where its distances are best kept, the short ones above all.
void reduce_stress(std::vector<Point>& points, const Pivots& pivots, const Links& links) {
    for (LocationId id = 0; id < points.size(); ++id) {
        Point sum;
        double total = 0;
        const auto pull = [&](LocationId other, Distance wanted) {
            if (other == id)
                return;
            const double dx = points[id].x - points[other].x;
            const double dy = points[id].y - points[other].y;
            const double stretch = wanted / std::max(std::sqrt(dx * dx + dy * dy), 1e-12);
            const double weight = 1 / std::max(wanted, 1e-3);
            sum.x += weight * (points[other].x + stretch * dx);
            sum.y += weight * (points[other].y + stretch * dy);
            total += weight;
        };
        for (std::size_t pivot = 0; pivot < pivots.locations.size(); ++pivot)
            pull(pivots.locations[pivot], pivots.distances[pivot][id]);
        if (points.size() > most_pivots)
            for (const auto [to, length] : links[id])
                pull(to, std::min(length / pivots.longest, 1.0));
        if (total > 0)
            points[id] = {sum.x / total, sum.y / total};
    }
}

/// A drawing in which the longest distance is about 1.
std::vector<Point> unit_drawing(Pivots& pivots, const Links& links) {
    for (Column& column : pivots.distances)
        for (double& distance : column)
            distance /= pivots.longest;
    Random random(1);
    const std::vector<Column> squares = centred_squares(pivots.distances);
    const Column across = main_axis(squares, Column(links.size()), random);
    const Column up = main_axis(squares, across, random);
    const double scale = std::sqrt(static_cast<double>(links.size())) / 4;
    std::vector<Point> points;
    for (std::size_t id = 0; id < links.size(); ++id) // the jitter parts those that coincide
        points.push_back({scale * across[id] + 0.01 * random.uniform(),
                          scale * up[id] + 0.01 * random.uniform()});
    for (int round = links.size() > 1000 ? 30 : 150; round > 0; --round)
        reduce_stress(points, pivots, links);
    return points;
}

} // namespace

void lay_out(Instance& instance) {
    const MetricKind kind = instance.metric.kind;
    if (!is_tabled(kind) || instance.locations.empty())
        return;
    const Links links = links_of(instance);
    Pivots pivots = choose_pivots(instance, links);
    const bool spread = pivots.longest > 1e-100;
    const std::vector<Point> points =
        spread ? unit_drawing(pivots, links) : std::vector<Point>(links.size());
    // Five digits keep saved files readable.
    const double per_unit = spread ? std::pow(10, 4 - std::floor(std::log10(pivots.longest))) : 1;
    const auto coordinate = [&](double unit) {
        return std::clamp(std::round(unit * pivots.longest * per_unit) / per_unit,
                          -limits::magnitude, limits::magnitude);
    };
    for (std::size_t id = 0; id < points.size(); ++id)
        instance.locations[id].position = {coordinate(points[id].x - points[0].x),
                                           coordinate(points[id].y - points[0].y)};
}

} // namespace ttp
