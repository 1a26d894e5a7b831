#include "solver/methods.hpp"

#include "solver/paper/paper.hpp"
#include "solver/search/search.hpp"

#include <future>

namespace ttp {
namespace {

search::Budget budget_for(const Request& request, const Run& run) {
    const auto left = run.seconds_left();
    if (request.options.iterations) {
        // A count that cannot end in time would spend all of it on the search's opening phase.
        constexpr double greatest_speed_up = 20;
        const double seconds = 1e-3 * static_cast<double>(*request.options.iterations);
        if (seconds <= greatest_speed_up * left.value_or(HUGE_VAL))
            return {.seconds = seconds, .counted = true};
    }
    if (left)
        return {.seconds = *left};
    const double size = request.model.location_count() + request.model.item_count() / 10.0;
    return {.seconds = std::clamp(0.15 * std::sqrt(size), 0.5, 30.0), .ends_on_stall = true};
}

/// A counted search must not depend on the clock, so its helpers get no share of it.
Run share_of(const Run& run, const search::Budget& budget, double share) {
    return budget.counted ? run : run.within(share * budget.seconds);
}

void add_paper_tours(const Request& request, const Run& run, std::vector<Solution>& starts) {
    const Model& model = request.model;
    const int variants = model.start() ? 1 : model.location_count();
    // On more, the time does more good in the search.
    if (model.item_count() * variants > 64 || model.location_count() > 200 ||
        !request.options.warm_start.empty())
        return;
    Options options = request.options;
    options.keep_trace = false;
    options.epsilon = std::max(options.epsilon, 4.0);
    auto answer =
        paper::solve({model, options, request.kind, request.target_profit, request.items}, run);
    for (auto* tours : {&answer.solutions, &answer.pool})
        for (Solution& tour : *tours)
            starts.push_back({std::move(tour.tour), std::move(tour.items), tour.profit, tour.weight,
                              tour.distance, tour.time});
}

std::vector<Solution> report_first_answer(const Request& request, std::span<const ItemId> packing,
                                          const Run& run) {
    std::vector<Solution> starts = search::first_answer(request, packing);
    run.report(search::best_of(request, starts));
    return starts;
}

exact::Answer prove(const Request& request, std::vector<Solution> starts, const Run& run) {
    const double warm_up = std::clamp(exact::estimated_seconds(request) / 8, 0.002, 0.1);
    return exact::solve(
        request, run,
        search::improve(request, std::move(starts), run, {.seconds = warm_up, .counted = true}));
}

} // namespace

exact::Answer solve_exactly(const Request& request, std::span<const ItemId> packing,
                            const Run& run) {
    return prove(request, report_first_answer(request, packing, run), run);
}

exact::Answer solve_refined(const Request& request, std::span<const ItemId> packing, const Run& run,
                            const std::function<void(const Run&)>& lower_bounds) {
    std::vector<Solution> starts = report_first_answer(request, packing, run);
    const search::Budget budget = budget_for(request, run);
    const double proof_seconds = exact::estimated_seconds(request);
    const double patience = budget.counted         ? 0.5
                            : budget.ends_on_stall ? 1.2
                                                   : 0.8 * budget.seconds;
    if (proof_seconds <= patience) {
        const Run proof =
            budget.counted
                ? run
                : run.within(budget.ends_on_stall ? 1.5 : 0.85 * run.seconds_left().value_or(0));
        exact::Answer answer = prove(request, std::move(starts), proof);
        if (answer.proven)
            return answer;
        starts = std::move(answer.solutions);
    } else if (budget.counted || budget.seconds > 0.1) {
        add_paper_tours(request, share_of(run, budget, 0.05).silent(), starts);
    }

    // The bounds run beside the search, so neither waits for the other and a stop finds both.
    const Run bounding =
        (run.seconds_left() ? share_of(run, budget, run.threads() > 1 ? 0.3 : 0.1) : run)
            .silent()
            .on_threads(1);
    auto bounds = std::async(run.threads() > 1 ? std::launch::async : std::launch::deferred,
                             lower_bounds, bounding);
    if (run.threads() == 1)
        bounds.wait();
    starts = search::improve(request, std::move(starts), run, budget_for(request, run));
    bounds.get();
    return {.solutions = std::move(starts)};
}

} // namespace ttp
