#include "solver/search/search.hpp"

#include "solver/search/drivers/context.hpp"
#include "solver/search/drivers/population.hpp"
#include "solver/search/drivers/repair.hpp"
#include "solver/search/drivers/restarts.hpp"
#include "solver/search/drivers/short_tour.hpp"
#include "solver/search/moves/construction.hpp"

namespace ttp::search {
namespace {

/// The opening phase, which shortens one route through everything, load aside.
constexpr struct OpeningTuning {
    // Its share of the budget. Short tours, and a population, are built afresh later on.
    double share_if_long = 0.15;
    double share_if_long_front = 0.25; ///< all its points inherit the route
    double share_if_short = 0.02;
    double share_if_long_and_f_constant = 0.95; ///< then length is all that a tour can save
    double share_if_short_and_f_constant = 0.3;
    double discount = 0.25; ///< if most stops will be dropped, or a warm start has a route already

    int fewest_legs = 31; ///< fewer are left to the annealer
    double round_seconds = 1e-4;
    /// Short rounds, so that the workers' moves still fit together.
    double round_seconds_per_leg = 1e-6;
    double first_heat = 0.05;  ///< in average legs
    double cooling = 1.1;      ///< above 1, so that the phase ends in a pure descent
    int rounds_per_offer = 16; ///< an offer costs a pass over all the items
} opening_tuning;

std::size_t front_size(const Request& request) {
    return request.options.max_points.value_or(usual_front_size);
}

/// Offers the route with the items of the archive's richest entry, which meet any target.
void offer_route(const Context& context, const Route& route) {
    Effort effort = context.schedule.unlimited();
    const std::array tours{route.tour(), turned(route.tour())};
    context.archive.offer(best_start(context.data, tours, {.keeps_items = true},
                                     marked_items(context.archive.entries().back().taken), effort));
    context.report("Shortening the tour");
}

double opening_share(const Context& context) {
    const ProblemData& data = context.data;
    const bool is_long = context.has_long_tours();
    if (data.slowdown.is_constant() && !data.chooses_stops)
        return is_long ? opening_tuning.share_if_long_and_f_constant
                       : opening_tuning.share_if_short_and_f_constant;
    double share = opening_tuning.share_if_short;
    if (is_long && !affords_population(context))
        share = context.request.kind == ProblemKind::pareto ? opening_tuning.share_if_long_front
                                                            : opening_tuning.share_if_long;
    const bool matters = !data.chooses_stops && context.request.options.warm_start.empty();
    return matters ? share : share * opening_tuning.discount;
}

/// A short route through every site.
Route short_route(const Context& context) {
    const ProblemData& data = context.data;
    Schedule& schedule = context.schedule;
    Effort effort = schedule.unlimited();
    Route route =
        descended_route(data, data.locations, 0, schedule.random(), effort, schedule.run());
    offer_route(context, route);

    const auto size = static_cast<double>(route.legs());
    const double share = opening_share(context);
    const double slice =
        std::min(size * opening_tuning.round_seconds_per_leg + opening_tuning.round_seconds,
                 share * schedule.worker_seconds());
    for (int round = 1; route.legs() >= opening_tuning.fewest_legs && schedule.progress() < share &&
                        !schedule.over();
         ++round) {
        const double heat = opening_tuning.first_heat *
                            std::max(0.0, 1 - opening_tuning.cooling * schedule.progress() / share);
        shorten_together(data, route, schedule, slice, heat);
        if (round % opening_tuning.rounds_per_offer == 0)
            offer_route(context, route);
    }
    offer_route(context, route);
    return route;
}

} // namespace

std::vector<Solution> best_of(const Request& request, std::vector<Solution> solutions) {
    if (request.kind == ProblemKind::pareto)
        return front_of(std::move(solutions), front_size(request));
    std::erase_if(solutions, [&](const Solution& solution) {
        return !request.allows(solution.profit, solution.time);
    });
    const double rent = request.model.instance().rent;
    const auto best = std::ranges::min_element(solutions, {}, [&](const Solution& solution) {
        return std::tuple(request.kind == ProblemKind::classic ? -objective(solution, rent) : 0,
                          request.kind == ProblemKind::budget ? -solution.profit : 0, solution.time,
                          -solution.profit);
    });
    if (best == solutions.end())
        return {};
    return {std::move(*best)};
}

std::vector<Solution> first_answer(const Request& request, std::span<const ItemId> packing) {
    std::vector<Solution> solutions;
    solutions.reserve(request.options.warm_start.size() + 3);
    for (const Solution& earlier : request.options.warm_start)
        solutions.push_back(repair(request, earlier.tour, earlier.items));
    auto cycle = curve_cycle(request.model, relevant_locations(request));
    solutions.push_back(repair(request, cycle, packing));
    solutions.push_back(repair(request, cycle, {}));
    std::ranges::reverse(cycle);
    solutions.push_back(repair(request, cycle, packing));
    return solutions;
}

std::vector<Solution> improve(const Request& request, std::vector<Solution> starts, const Run& run,
                              Budget budget) {
    if (run.should_stop())
        return best_of(request, std::move(starts));
    Schedule schedule(run, budget, request.options.seed);
    const ProblemData data(request, run);
    Archive archive(request);
    for (const Solution& start : starts)
        if (!run.should_stop() && archive.wants(start.profit, start.time)) {
            // Items without profit are no part of a search's packing.
            const Solution usable = repair(request, start.tour, start.items);
            archive.offer(State(data, usable.tour, usable.items));
        }
    if (!run.should_stop() && !archive.entries().empty()) {
        const Context context{request, data, schedule, archive, front_size(request)};
        const Route route = short_route(context);
        (request.kind == ProblemKind::pareto ? search_front : search_single)(context, route);
        std::ranges::move(context.answer(), std::back_inserter(starts));
    }
    return best_of(request, std::move(starts));
}

} // namespace ttp::search
