#include "solver/search/search.hpp"

#include "solver/search/campaign.hpp"
#include "solver/search/construction.hpp"
#include "solver/search/repair.hpp"
#include "solver/search/short_tour.hpp"
#include "solver/search/starts.hpp"

namespace ttp::search {
namespace {

std::size_t front_size(const Request& request) {
    return request.options.max_points.value_or(100);
}

/// Offers the route with the items of the archive's richest entry, which meet any target.
void offer_route(const Campaign& campaign, const Route& route) {
    Effort effort = campaign.schedule.unlimited();
    const std::array tours{route.order, std::vector(route.order.rbegin(), route.order.rend())};
    campaign.archive.offer(best_start(campaign.ground, tours, {.keeps_items = true},
                                      marked_items(campaign.archive.entries().back().taken),
                                      effort));
    campaign.report("Shortening the tour");
}

/// A short route through every relevant location. Long tours get a fixed share of the budget for
/// it; short ones are built afresh many times later on.
Route short_route(const Campaign& campaign) {
    const Ground& ground = campaign.ground;
    Schedule& schedule = campaign.schedule;
    Effort effort = schedule.unlimited();
    Route route =
        descended_route(ground, ground.locations, 0, schedule.random(), effort, schedule.run());
    offer_route(campaign, route);

    const auto size = static_cast<double>(route.legs());
    double share = campaign.has_long_tours() ? 0.35 : 0.02;
    if (ground.pace.is_constant() && !ground.chooses_stops)
        share = campaign.has_long_tours() ? 0.95 : 0.3;
    else if (ground.chooses_stops || !campaign.request.options.warm_start.empty())
        share /= 4;
    const double slice = std::min(size * 1e-6 + 1e-4, share * schedule.lane_seconds());
    for (int round = 1; route.legs() > 30 && schedule.progress() < share && !schedule.over();
         ++round) {
        const double heat = 0.05 * std::max(0.0, 1 - 1.1 * schedule.progress() / share);
        shorten_together(ground, route, schedule, slice, heat);
        if (round % 16 == 0)
            offer_route(campaign, route);
    }
    offer_route(campaign, route);
    return route;
}

} // namespace

std::vector<Solution> best_of(const Request& request, std::vector<Solution> solutions) {
    if (request.kind == ProblemKind::pareto)
        return front_of(std::move(solutions), front_size(request));
    if (request.kind == ProblemKind::cttp)
        std::erase_if(solutions, [&](const Solution& solution) {
            return solution.profit < request.target_profit;
        });
    const double rent = request.model.instance().rent;
    const auto best = std::ranges::min_element(solutions, {}, [&](const Solution& solution) {
        return std::tuple(request.kind == ProblemKind::classic ? -objective(solution, rent) : 0,
                          solution.time, -solution.profit);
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
    const Ground ground(request, run);
    Archive archive(request);
    for (const Solution& start : starts)
        if (!run.should_stop() && archive.wants(start.profit, start.time)) {
            // Items without profit are no part of a search's packing.
            const Solution usable = repair(request, start.tour, start.items);
            archive.offer(Plan(ground, usable.tour, usable.items));
        }
    if (!run.should_stop()) {
        const Campaign campaign{request, ground, schedule, archive, front_size(request)};
        const Route route = short_route(campaign);
        (request.kind == ProblemKind::pareto ? search_front : search_single)(campaign, route);
        std::ranges::move(campaign.answer(), std::back_inserter(starts));
    }
    return best_of(request, std::move(starts));
}

} // namespace ttp::search
