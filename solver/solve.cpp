#include "solver/solve.hpp"

#include "solver/methods.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/number_text.hpp"
#include "solver/refusals.hpp"
#include "solver/run/sites.hpp"
#include "solver/subroutines/knapsack.hpp"
#include "solver/timetable.hpp"

#include <thread>

namespace ttp {
namespace {

void check_options(const Goal& goal, const Options& options) {
    const auto require = [](bool holds, const std::string& rule, Setting setting = Setting::none) {
        if (!holds)
            throw Error(ErrorKind::bad_usage, rule, setting);
    };
    require(options.epsilon > 0 && std::isfinite(options.epsilon),
            "epsilon must be a positive number", Setting::epsilon);
    require(goal.kind != ProblemKind::cttp || goal.target_profit >= 0,
            "the target profit must not be negative", Setting::profit);
    require(goal.kind != ProblemKind::budget ||
                (goal.max_time >= 0 && std::isfinite(goal.max_time)),
            "the time budget must be a number that is not negative", Setting::max_time);
    require(!keeps_tour(goal) || options.method != Method::paper,
            "the paper's algorithms build their own tours; the refined and the exact method can "
            "pack for a given one",
            Setting::method);
    require(options.max_points != 0, "a front needs room for at least one point");
    require(options.time_limit.value_or(0) >= 0, "the time limit must not be negative");
    require(options.threads >= 0, "the number of threads must not be negative");
    if (options.threads > limits::threads)
        throw Error(ErrorKind::past_limit,
                    "at most " + std::to_string(limits::threads) + " threads can be used");
    if (options.epsilon < limits::smallest_epsilon)
        throw Error(ErrorKind::past_limit,
                    "epsilon must be at least " + number_text(limits::smallest_epsilon) +
                        "; below that the paper's sweeps would not end in useful time",
                    Setting::epsilon);
}

int thread_count(const Options& options) {
    const auto cores = static_cast<int>(std::thread::hardware_concurrency());
    return std::clamp(options.threads > 0 ? options.threads : cores, 1, limits::threads);
}

/// The most profitable of some items that fit; see best_packing.
subroutines::Packing best_among(const Model& model, std::span<const ItemId> ids, const Run& run,
                                std::optional<Profit> enough = {}) {
    std::vector<Item> items;
    items.reserve(ids.size());
    for (const ItemId id : ids)
        items.push_back(model.item(id));
    subroutines::Packing packing = subroutines::best_packing(items, model.capacity(), run, enough);
    for (ItemId& id : packing.items)
        id = ids[id];
    return packing;
}

/// A most profitable packing or, for cttp, one that reaches the target. Empty if the method has no
/// use for one.
std::vector<ItemId> rich_packing(const Request& request, const Goal& goal, const Run& run) {
    const Model& model = request.model;
    const bool has_target = request.kind == ProblemKind::cttp;
    if (request.kind == ProblemKind::wtsp ||
        (request.options.method == Method::paper && !has_target))
        return {};
    const auto enough = has_target ? std::optional(request.target_profit) : std::nullopt;
    const auto pack = [&](const Run& within) {
        return goal.tour
                   ? best_among(model, items_along(model, *goal.tour), within, enough)
                   : subroutines::best_packing(model.items(), model.capacity(), within, enough);
    };
    subroutines::Packing packing = pack(timetable::packing(request, run));
    if (packing.profit < request.target_profit && run.should_stop())
        packing = pack(timetable::packing_overtime());
    if (packing.profit < request.target_profit)
        refuse_target(request, packing.profit, packing.upper_bound);
    return std::move(packing.items);
}

Findings run_method(const Request& request, const Goal& goal, const Run& run) {
    if (keeps_tour(goal)) {
        const given_tour::Course course(request.model, *goal.tour);
        return solve_along(request, course, rich_packing(request, goal, run), run);
    }
    const std::vector<ItemId> packing = rich_packing(request, goal, run);
    const Method method = request.options.method;
    Findings findings = method == Method::paper   ? solve_by_paper(request, run)
                        : method == Method::exact ? solve_exactly(request, packing, run)
                                                  : solve_refined(request, packing, run);
    if (findings.answer.proven && !findings.certificate.proof &&
        request.kind != ProblemKind::pareto)
        findings.certificate = bounds::certify(request, timetable::bounds_for_charts(run));
    return findings;
}

} // namespace

Result solve(const Problem& problem, const Options& options, Observer* observer) {
    const Run stopwatch;
    check_options(problem.goal, options);
    const auto model = std::make_shared<const Model>(problem.instance, problem.goal);
    const Request request = request_for(*model, problem.goal, options);
    const Run run = timetable::whole(request, Run(observer, model, thread_count(options)),
                                     stopwatch.seconds_elapsed());

    Result result{.notes = model->notes(), .model = model};
    pass_verdict(request, run_method(request, problem.goal, run), result);
    result.seconds = stopwatch.seconds_elapsed();
    return result;
}

Profit largest_profit(const Model& model) {
    return subroutines::best_packing(model.items(), model.capacity(), {}).profit;
}

Profit largest_profit(const Model& model, const std::vector<LocationId>& tour) {
    return best_among(model, items_along(model, tour), {}).profit;
}

} // namespace ttp
