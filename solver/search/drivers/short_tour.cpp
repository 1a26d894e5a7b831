#include "solver/search/drivers/short_tour.hpp"

#include "solver/search/moves/construction.hpp"
#include "solver/search/moves/length_judge.hpp"
#include "solver/search/moves/local_search.hpp"

namespace ttp::search {
namespace {

constexpr double kick_turn_work = 50;
constexpr WorkCost greedy_cycle_work{0, 1500}; ///< by locations

class Shortener {
public:
    Shortener(const ProblemData& data, Route& route, Effort& effort)
        : search(data, route, judge_, effort), effort_(effort),
          leg_(length_of(data, route) / route.legs()) {
        search.calibrate(leg_, leg_);
    }

    /// Accepts a longer tour with a chance set by `heat`, in average legs.
    void iterate(std::size_t kicks, double heat, Random& random) {
        for (; kicks > 0 && !effort_.used_up(); --kicks) {
            effort_.spend(kick_turn_work);
            const auto change = search.kick(random);
            if (change && *change <= -heat * leg_ * std::log(1 - random.uniform()))
                search.commit();
        }
    }

    LocalSearch<LengthJudge> search;

private:
    static inline LengthJudge judge_;
    Effort& effort_;
    Distance leg_;
};

} // namespace

Distance length_of(const ProblemData& data, const Route& route) {
    Distance length = 0;
    for (int leg = 0; leg < route.real_legs(); ++leg)
        length += data.distance(route.order[leg], route.order[leg + 1]);
    return length;
}

Route descended_route(const ProblemData& data, std::span<const LocationId> locations, double noise,
                      Random& random, Effort& effort, const Run& run) {
    const auto cycle = greedy_cycle(data, locations, noise, random, run);
    effort.spend(greedy_cycle_work(cycle.size()));
    const auto first = std::ranges::find_if(locations, [&](LocationId location) {
        return location != data.model.end() || locations.size() == 1;
    });
    Route route(tour_from(data.model, cycle, data.model.start().value_or(*first)),
                data.model.location_count());
    Shortener shortener(data, route, effort);
    for (const LocationId location : cycle)
        shortener.search.wake(location);
    shortener.search.settle();
    return route;
}

void shorten(const ProblemData& data, Route& route, std::size_t kicks, Random& random,
             Effort& effort) {
    Shortener(data, route, effort).iterate(kicks, 0, random);
}

void shorten_together(const ProblemData& data, Route& route, Schedule& schedule, double seconds,
                      double heat) {
    std::vector<Route> copies(schedule.workers() - 1, route);
    std::vector<Journal> journals(copies.size());
    schedule.round(seconds, [&](std::size_t worker, Effort& effort, Random& random) {
        Shortener shortener(data, worker == 0 ? route : copies[worker - 1], effort);
        shortener.search.record_in(worker == 0 ? nullptr : &journals[worker - 1]);
        shortener.iterate(SIZE_MAX, heat, random);
    });
    Effort effort = schedule.unlimited();
    Shortener merger(data, route, effort);
    for (const auto& journal : journals)
        for (const Exchange& exchange : journal)
            if (!effort.stopped() && merger.search.replay(exchange))
                merger.search.commit();
}

} // namespace ttp::search
