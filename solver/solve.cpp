#include "solver/solve.hpp"

#include "solver/methods.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/number_text.hpp"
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

[[noreturn]] void refuse_target(const Request& request, const subroutines::Packing& best) {
    const std::string wanted = "a profit of " + std::to_string(request.target_profit);
    std::string largest = std::to_string(best.profit);
    if (best.upper_bound > best.profit)
        largest = "from " + largest + " to " + std::to_string(best.upper_bound);
    largest = "; the largest reachable profit is " + largest;
    for (const std::string& note : request.model.notes())
        largest += ". " + note;
    if (best.upper_bound < request.target_profit)
        throw Error(ErrorKind::no_solution, "no packing reaches " + wanted + largest,
                    Setting::profit);
    throw Error(ErrorKind::past_limit,
                "a packing with " + wanted +
                    " was neither found nor ruled out in the time available" + largest,
                Setting::profit);
}

/// A most profitable packing or, for cttp, one that reaches the target. Empty if the method has no
/// use for one.
std::vector<ItemId> rich_packing(const Request& request, const Run& run) {
    const bool has_target = request.kind == ProblemKind::cttp;
    if (request.kind == ProblemKind::wtsp ||
        (request.options.method == Method::paper && !has_target))
        return {};
    const auto pack = [&](const Run& within) {
        return subroutines::best_packing(request.model.items(), request.model.capacity(), within,
                                         has_target ? std::optional(request.target_profit)
                                                    : std::nullopt);
    };
    subroutines::Packing packing = pack(timetable::packing(request, run));
    if (packing.profit < request.target_profit && run.should_stop())
        packing = pack(timetable::packing_overtime());
    if (packing.profit < request.target_profit)
        refuse_target(request, packing);
    return std::move(packing.items);
}

Findings run_method(const Request& request, std::span<const ItemId> packing, const Run& run) {
    switch (request.options.method) {
    case Method::refined: return solve_refined(request, packing, run);
    case Method::exact: return solve_exactly(request, packing, run);
    default: return solve_by_paper(request, run);
    }
}

} // namespace

Result solve(const Problem& problem, const Options& options, Observer* observer) {
    const Run stopwatch;
    check_options(problem.goal, options);
    const auto model = std::make_shared<const Model>(problem.instance, problem.goal);
    const Request request = request_for(*model, problem.goal, options);
    const Run run = timetable::whole(request, Run(observer, model, thread_count(options)),
                                     stopwatch.seconds_elapsed());

    const std::vector<ItemId> packing = rich_packing(request, run);
    Findings findings = run_method(request, packing, run);
    if (findings.answer.proven && !findings.certificate.proof &&
        request.kind != ProblemKind::pareto)
        findings.certificate = bounds::certify(request, timetable::bounds_for_charts(run));

    Result result{.notes = model->notes(), .model = model};
    pass_verdict(request, std::move(findings), result);
    result.seconds = stopwatch.seconds_elapsed();
    return result;
}

Profit largest_profit(const Model& model) {
    return subroutines::best_packing(model.items(), model.capacity(), {}).profit;
}

Profit largest_profit(const Model& model, const std::vector<LocationId>& tour) {
    std::vector<Item> items;
    for (const ItemId id : items_along(model, tour))
        items.push_back(model.item(id));
    return subroutines::best_packing(items, model.capacity(), {}).profit;
}

} // namespace ttp
