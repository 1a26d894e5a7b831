#include "solver/search/drivers/population.hpp"

#include "solver/search/drivers/restarts.hpp"
#include "solver/search/drivers/short_tour.hpp"

namespace ttp::search {
namespace {

constexpr struct PopulationTuning {
    // Shares of the budget.
    double building_share = 0.15;
    double end = 0.9;

    /// For one member. Less would show little of a route's worth.
    double building_seconds_per_location = 1.2e-5;
    double dearer_from = 3000;     ///< locations; longer routes need more for each of them
    double shortening_share = 0.6; ///< of that time; the rest is under load
    std::size_t kicks_between_looks = 100;
    std::size_t fewest_members = 8;     ///< else one route makes better use of the time
    std::size_t fewest_locations = 150; ///< on fewer, restarts soon meet every good shape
    double most_members = 128;

    double turn_seconds_per_location = 2.5e-6; ///< of a member, in each generation
    double longest_turn = 0.009; ///< seconds, so that long routes get enough generations
    double shrinking = 1.3;      ///< the power of the time left to which the size is proportional
    std::size_t last_members = 2;

    // Members with one shape would soon be one member.
    double first_likeness = 0.15; ///< routes nearer than this are alike; it falls to none
    double places_per_like_better = 10;
    int likeness_samples = 100;
} population_tuning;

/// How many members each worker builds.
std::size_t building_rounds(const Context& context) {
    const auto size = static_cast<double>(context.data.locations.size());
    const double each = population_tuning.building_seconds_per_location * size *
                        std::max(1.0, size / population_tuning.dearer_from);
    const Schedule& schedule = context.schedule;
    return static_cast<std::size_t>(std::min(
        population_tuning.building_share * schedule.worker_seconds() / each,
        std::ceil(population_tuning.most_members / static_cast<double>(schedule.workers()))));
}

/// How far apart a location's places in two routes are on average, as a share of their length.
double places_apart(const Route& one, const Route& other) {
    const int stride = one.legs() / population_tuning.likeness_samples + 1;
    double apart = 0;
    for (int position = 0; position < one.legs(); position += stride)
        apart += std::abs(other.position[one.order[position]] - position);
    return apart * stride / one.legs() / one.legs();
}

class Population {
public:
    Population(const Context& context, const Objective& objective, State founder)
        : context_(context), objective_(objective), members_{std::move(founder)} {}

    std::size_t size() const { return members_.size(); }
    /// One more member for each worker.
    void grow(double seconds);
    /// Drops the worst members, where having better ones much like it counts against a member.
    void thin_out(std::size_t count, double likeness);
    /// Each member is improved on its own, and then crossed with the next in a random ring.
    void breed();
    State take_best() {
        sort();
        return std::move(members_.front());
    }

private:
    void sort() {
        std::ranges::stable_sort(members_, {},
                                 [this](const State& state) { return objective_.cost(state); });
    }

    const Context& context_;
    const Objective& objective_;
    std::vector<State> members_;
};

void Population::grow(double seconds) {
    const ProblemData& data = context_.data;
    const std::vector<ItemId> items = members_.front().items();
    const std::size_t first = size();
    members_.resize(first + context_.schedule.workers(), State(members_.front()));
    context_.round(
        seconds, [&](std::size_t worker, Archive& found, Effort& effort, Random& random) {
            Route route = descended_route(data, data.locations, random.uniform(), random, effort,
                                          context_.schedule.run());
            while (!effort.used_up() && effort.fraction_used() < population_tuning.shortening_share)
                shorten(data, route, population_tuning.kicks_between_looks, random, effort);
            Task task{best_start(data, tours_along(data, route, random), objective_, items, effort),
                      found, effort, random};
            Repacker repacker(task);
            repacker.repack(objective_, false);
            Annealer(task, repacker).reshape(objective_);
            members_[first + worker] = std::move(task.state);
        });
}

void Population::thin_out(std::size_t count, double likeness) {
    sort();
    while (size() > count) {
        std::vector<double> places(size());
        for (std::size_t index = 0; index < size(); ++index) {
            const auto like_betters =
                std::ranges::count_if(std::span(members_).first(index), [&](const State& better) {
                    return places_apart(better.route, members_[index].route) < likeness;
                });
            places[index] = static_cast<double>(index) + population_tuning.places_per_like_better *
                                                             static_cast<double>(like_betters);
        }
        members_.erase(members_.begin() + (std::ranges::max_element(places) - places.begin()));
    }
}

void Population::breed() {
    Schedule& schedule = context_.schedule;
    schedule.random().shuffle(members_);
    std::vector<Route> mates;
    mates.reserve(size());
    for (const State& member : members_)
        mates.push_back(member.route);
    const double seconds = std::min(population_tuning.turn_seconds_per_location *
                                        static_cast<double>(context_.data.locations.size()),
                                    population_tuning.longest_turn);
    context_.round(0, [&](std::size_t worker, Archive& found, Effort& effort, Random& random) {
        for (std::size_t index = worker; index < size() && !effort.stopped();
             index += schedule.workers()) {
            Effort turn = schedule.allowance(seconds);
            Task task{std::move(members_[index]), found, turn, random};
            Repacker repacker(task);
            Annealer annealer(task, repacker);
            annealer.reshape(objective_);
            annealer.cross(objective_, mates[(index + 1) % size()]);
            members_[index] = std::move(task.state);
            effort.spend(turn.seconds_spent() * 1e9);
        }
    });
}

} // namespace

bool affords_population(const Context& context) {
    const ProblemData& data = context.data;
    // A short tour with no limit, or after an edit, is wanted soon rather than at its very best.
    const bool is_patient =
        context.has_long_tours() ||
        (!context.schedule.ends_on_stall() && context.request.options.warm_start.empty());
    return context.request.kind != ProblemKind::pareto && is_patient && !data.chooses_stops &&
           data.locations.size() >= population_tuning.fewest_locations &&
           !data.slowdown.is_constant() &&
           building_rounds(context) * context.schedule.workers() >=
               population_tuning.fewest_members;
}

State evolve(const Context& context, const Objective& objective, State founder) {
    const Schedule& schedule = context.schedule;
    Population population(context, objective, std::move(founder));
    const std::size_t rounds = building_rounds(context);
    for (std::size_t round = 0; round < rounds && !schedule.over(); ++round) {
        population.grow(population_tuning.building_share * schedule.worker_seconds() /
                        static_cast<double>(rounds));
        context.report("Comparing routes");
    }

    const double from = schedule.progress();
    const double first_turns =
        static_cast<double>(population.size()) / static_cast<double>(schedule.workers());
    while (!schedule.over()) {
        const double left = population_tuning.end - schedule.progress();
        if (left <= 0)
            break;
        const double share_left = left / (population_tuning.end - from);
        // A multiple of the workers, so that none of them idles.
        const std::size_t count =
            schedule.workers() *
            static_cast<std::size_t>(
                std::ceil(first_turns * std::pow(share_left, population_tuning.shrinking)));
        if (count <= population_tuning.last_members)
            break;
        population.thin_out(count, population_tuning.first_likeness * share_left);
        population.breed();
        context.report("Crossing routes");
    }
    return population.take_best();
}

} // namespace ttp::search
