#include "solver/search/moves/construction.hpp"

#include "solver/model/neighbours.hpp"

#include <array>
#include <numeric>

namespace ttp::search {
namespace {

constexpr std::uint32_t curve_side = 1U << 16U; ///< so that a place on the curve fits 32 bits
constexpr int edges_tried_at_an_end = 4;        ///< ends that find no partner get another pass

std::uint32_t place_on_curve(std::uint32_t x, std::uint32_t y) {
    std::uint32_t place = 0;
    for (std::uint32_t half = curve_side / 2; half > 0; half /= 2) {
        const bool right = (x & half) != 0;
        const bool up = (y & half) != 0;
        place = 4 * place + (right ? (up ? 2 : 3) : (up ? 1 : 0));
        if (!up)
            std::tie(x, y) = right ? std::pair{~y, ~x} : std::pair{y, x};
    }
    return place;
}

/// Disjoint paths that grow by joining their ends.
class Paths {
public:
    explicit Paths(LocationId count) : links_(count, {none, none}), other_end_(count) {
        std::iota(other_end_.begin(), other_end_.end(), 0);
    }

    bool is_end(LocationId location) const { return links_[location][1] == none; }

    void join_if_possible(LocationId a, LocationId b) {
        if (!is_end(a) || !is_end(b) || other_end_[a] == b)
            return;
        links_[a][links_[a][0] == none ? 0 : 1] = b;
        links_[b][links_[b][0] == none ? 0 : 1] = a;
        const LocationId far_a = other_end_[a];
        const LocationId far_b = other_end_[b];
        other_end_[far_a] = far_b;
        other_end_[far_b] = far_a;
    }

    std::vector<LocationId> chained(std::span<const LocationId> ends) const {
        std::vector<LocationId> cycle;
        for (const LocationId end : ends)
            for (LocationId before = none, here = end; end <= other_end_[end] && here != none;) {
                cycle.push_back(here);
                before = std::exchange(here, links_[here][links_[here][0] == before ? 1 : 0]);
            }
        return cycle;
    }

private:
    static constexpr LocationId none = -1;
    std::vector<std::array<LocationId, 2>> links_;
    std::vector<LocationId> other_end_;
};

} // namespace

std::vector<LocationId> curve_cycle(const Model& model, std::span<const LocationId> locations) {
    const auto point = [&](LocationId location) {
        return model.instance().locations[location].position;
    };
    Point low = point(locations.front());
    double side = 1e-300;
    for (const LocationId location : locations)
        low = {std::min(low.x, point(location).x), std::min(low.y, point(location).y)};
    for (const LocationId location : locations)
        side = std::max({side, point(location).x - low.x, point(location).y - low.y});
    const auto cell = [&](double offset) {
        return static_cast<std::uint32_t>(offset / side * (curve_side - 1));
    };

    std::vector<std::pair<std::uint32_t, LocationId>> places;
    places.reserve(locations.size());
    for (const LocationId location : locations)
        places.emplace_back(
            place_on_curve(cell(point(location).x - low.x), cell(point(location).y - low.y)),
            location);
    std::ranges::sort(places);
    std::vector<LocationId> cycle(places.size());
    std::ranges::transform(places, cycle.begin(), [](const auto& place) { return place.second; });
    return cycle;
}

std::vector<LocationId> greedy_cycle(const ProblemData& data, std::span<const LocationId> locations,
                                     double noise, Random& random, const Run& run) {
    Paths paths(data.model.location_count());
    std::vector<LocationId> ends(locations.begin(), locations.end());
    std::vector<std::tuple<Distance, LocationId, LocationId>> edges;
    const auto stopped = [&run] { return run.should_stop(); };
    if (data.model.start() && data.model.end())
        paths.join_if_possible(*data.model.start(), *data.model.end());
    while (ends.size() > 2 && !stopped()) {
        const Neighbours neighbours(data.model.metric(), ends, edges_tried_at_an_end, stopped);
        edges.clear();
        for (int end = 0; end < ends.size(); ++end)
            for (const int other : neighbours.of(end))
                edges.emplace_back(data.distance(ends[end], ends[other]) *
                                       (1 + noise * random.uniform()),
                                   ends[end], ends[other]);
        std::ranges::sort(edges);
        for (const auto& [length, a, b] : edges)
            paths.join_if_possible(a, b);
        std::erase_if(ends, [&](LocationId location) { return !paths.is_end(location); });
    }
    return paths.chained(ends);
}

std::vector<LocationId> tour_from(const Model& model, std::span<const LocationId> cycle,
                                  LocationId start) {
    std::vector<LocationId> tour(cycle.size() + 1, start);
    std::rotate_copy(cycle.begin(), std::ranges::find(cycle, start), cycle.end(), tour.begin());
    if (const LocationId end = model.end_from(start); end != start) {
        if (tour[1] == end)
            std::ranges::reverse(tour);
        std::erase(tour, end);
        tour.back() = end;
    }
    return tour;
}

std::vector<LocationId> turned(std::vector<LocationId> tour) {
    std::reverse(tour.begin() + 1, tour.end() - 1);
    return tour;
}

} // namespace ttp::search
