#pragma once

#include "solver/closing/site_set.hpp"
#include "solver/run/request.hpp"

namespace ttp::closing {

/// One way to rob a site.
struct Haul {
    Weight weight = 0;
    Profit profit = 0;
    std::vector<ItemId> items;
};

/// A stop of a path through the network.
struct Stop {
    int site = 0;
    int haul = 0;
};

/// A path that answers the request.
struct Path {
    std::vector<Stop> stops;
    int first_haul = 0;
    int last_haul = 0;
    Time time = 0;
};

/// A request as a choice of a path over the sites where something is collected.
///
/// Every tour for the request has a path that is no slower. The two are equally fast unless the
/// tour also stops without collecting, or a free start lets it do better than to close the path
/// directly.
class Network {
public:
    /// Unset if the request has too many sites, or too many ways to rob one.
    static std::optional<Network> of(const Request& request);

    int count() const { return static_cast<int>(locations.size()); }
    Distance distance(int a, int b) const { return distances[a * count() + b]; }
    /// The time for a unit of distance, less the relief.
    double slowdown(Weight load) const { return request->model.f(load) - relief; }
    /// With a free start, the least time of the leg that closes a path.
    Time closing_time(int last, int first) const {
        return closing_slowdown * distance(last, first);
    }

    /// The path of a solution, with the haul that is nearest to its own at each stop.
    std::vector<Stop> path_of(const Solution& solution) const;
    Time time_of(std::span<const Stop> path) const;
    /// A tour that follows the path, Unset if it breaks a rule.
    std::optional<Solution> solution_of(const Path& path) const;
    /// The least profit that the sites between the ends must bring; may be negative.
    Profit needed_profit() const {
        return request->target_profit - first_hauls.back().profit - last_hauls.back().profit;
    }

    const Request* request = nullptr;
    bool items_fixed = false;
    bool has_end = false; ///< else the tour is closed at a start that the thief chooses
    /// f(0) where tours also stop without collecting: that part of their time is bounded apart.
    double relief = 0;
    double closing_slowdown = 0;

    std::vector<LocationId> locations;    ///< without the ends
    std::vector<std::vector<Haul>> hauls; ///< for each site, ascending in weight and in profit
    /// The same before leaving the start, and on reaching the end. There, nothing may be taken.
    std::vector<Haul> first_hauls{Haul()};
    std::vector<Haul> last_hauls{Haul()};
    std::vector<Distance> distances;
    std::vector<Distance> out;  ///< from the start; 0 if it is free
    std::vector<Distance> home; ///< to the end, likewise
    Distance direct = 0;        ///< of the tour without a stop
};

} // namespace ttp::closing
