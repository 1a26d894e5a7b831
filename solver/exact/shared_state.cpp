#include "solver/exact/shared_state.hpp"

#include "solver/model/evaluate.hpp"
#include "solver/run/sites.hpp"
#include "solver/subroutines/knapsack.hpp"

namespace ttp::exact {
namespace {

/// Built backwards from the end by nearest neighbours, so that the loaded legs are short.
std::vector<LocationId> greedy_tour(const Model& model, const std::vector<ItemId>& items) {
    std::vector<LocationId> tour = unordered_tour(model, items, model.start().value_or(0));
    std::swap(tour.front(), tour.back());
    const auto home = tour.end() - 1;
    for (auto next = tour.begin() + 1; next != home; ++next)
        std::iter_swap(next, std::ranges::min_element(next, home, {}, [&](LocationId id) {
                           return model.distance(*std::prev(next), id);
                       }));
    std::ranges::reverse(tour);
    return tour;
}

} // namespace

SharedState::SharedState(const Request& request, const Run& run, std::vector<Solution> incumbents)
    : request(request), model(request.model), run(run), best(request) {
    for (Solution& given : incumbents) {
        Solution checked = evaluate(model, std::move(given.tour), std::move(given.items));
        best.offer({checked.time, checked.profit},
                   {std::move(checked.tour), std::move(checked.items)});
    }
    reported_ = best.improvements();
    if (request.kind == ProblemKind::wtsp) {
        offer_greedy_tour(request.items);
        return;
    }
    // Even a stopped run must reach the target profit.
    const bool must_finish = request.kind == ProblemKind::cttp && best.entries().empty();
    auto packing = subroutines::best_packing(model.items(), model.capacity(), run);
    if (must_finish && packing.profit < request.target_profit)
        packing = subroutines::best_packing(model.items(), model.capacity(), Run(),
                                            request.target_profit);
    profit_ceiling = packing.upper_bound;
    poorest = offer_greedy_tour({});
    richest = offer_greedy_tour(std::move(packing.items));
}

FrontPoint SharedState::offer_greedy_tour(std::vector<ItemId> items) {
    std::vector<LocationId> tour = greedy_tour(model, items);
    Solution solution = evaluate(model, std::move(tour), std::move(items));
    const FrontPoint point{solution.time, solution.profit};
    best.offer(point, {std::move(solution.tour), std::move(solution.items)});
    return point;
}

void SharedState::begin_part(std::size_t index, std::size_t count) {
    part_ = static_cast<double>(index);
    parts_ = static_cast<double>(count);
    objective_ceiling = HUGE_VAL;
    report(0);
}

void SharedState::report(double fraction) {
    if (run.seconds_elapsed() < next_report_)
        return;
    run.report_progress("Proving the optimum", (part_ + fraction) / parts_);
    if (reported_ != best.improvements())
        run.report(solutions());
    reported_ = best.improvements();
    constexpr double pause = 0.1; // seconds; a report evaluates every solution
    next_report_ = run.seconds_elapsed() + pause;
}

std::vector<Solution> SharedState::solutions() const {
    std::vector<Solution> result;
    result.reserve(best.entries().size());
    for (const auto& [point, plan] : best.entries())
        result.push_back(evaluate(model, plan.tour, plan.items));
    return front_of(std::move(result));
}

} // namespace ttp::exact
