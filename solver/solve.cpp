#include "solver/solve.hpp"

#include "solver/bounds/bounds.hpp"
#include "solver/methods.hpp"
#include "solver/model/front.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/number_text.hpp"
#include "solver/paper/paper.hpp"
#include "solver/subroutines/knapsack.hpp"
#include "solver/verdict.hpp"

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

/// A most profitable packing or, for cttp, one that reaches the target.
subroutines::Packing rich_packing(const Request& request, const Run& run) {
    const Model& model = request.model;
    if (request.kind == ProblemKind::wtsp)
        return {};
    if (request.kind != ProblemKind::cttp) {
        const auto left = request.options.iterations ? std::nullopt : run.seconds_left();
        return subroutines::best_packing(model.items(), model.capacity(),
                                         left ? run.within(*left / 4) : run);
    }
    const auto pack = [&](const Run& within) {
        return subroutines::best_packing(model.items(), model.capacity(), within,
                                         request.target_profit);
    };
    auto packing = pack(run);
    // Without a packing there is no answer at all, so a run that is over gets a moment more.
    if (packing.profit < request.target_profit && run.should_stop())
        packing = pack(Run().within(0.04));
    if (packing.profit >= request.target_profit)
        return packing;
    refuse_target(request, packing);
}

/// The time that evaluating, bounding and handing over the answer takes once the work has ended.
double closing_seconds(const Request& request) {
    const double size = request.model.location_count() + request.model.item_count() / 4.0;
    const auto points = request.kind == ProblemKind::pareto
                            ? std::min<std::size_t>(request.options.max_points.value_or(100), 2000)
                            : 1;
    return size * (3e-7 + 2e-8 * static_cast<double>(points));
}

Run first_part(const Run& run, double share) {
    const auto left = run.seconds_left();
    return left ? run.within(share * *left) : run;
}

} // namespace

Result solve(const Problem& problem, const Options& options, Observer* observer) {
    const auto started = Run::Clock::now();
    const auto elapsed = [started] {
        return std::chrono::duration<double>(Run::Clock::now() - started).count();
    };
    const Goal& goal = problem.goal;
    check_options(goal, options);
    const auto model = std::make_shared<const Model>(problem.instance, goal);
    Request request{*model, options, goal.kind,
                    goal.kind == ProblemKind::cttp ? goal.target_profit : 0};
    if (goal.kind == ProblemKind::wtsp)
        request.items = required_items(*problem.instance, goal);
    Run run(observer, model, thread_count(options));
    if (options.time_limit)
        run = run.within(*options.time_limit - elapsed() - closing_seconds(request));
    const auto packing = options.method == Method::paper && goal.kind != ProblemKind::cttp
                             ? subroutines::Packing{}
                             : rich_packing(request, run);

    Result result{.notes = model->notes(), .model = model};
    bounds::Certificate certificate;
    const auto certify = [&](const Run& within) { certificate = bounds::certify(request, within); };
    exact::Answer answer;
    if (options.method == Method::refined) {
        answer = solve_refined(request, packing.items, run, certify);
        // Using up the time limit is how a search ends, unless it was to count its work.
        result.stopped =
            !answer.proven &&
            (options.iterations ? run.should_stop() : observer && observer->stop_requested());
    } else if (options.method == Method::exact) {
        exact::check_size(request);
        const Run proof = first_part(run, 0.92);
        answer = solve_exactly(request, packing.items, proof);
        result.stopped = !answer.proven && proof.should_stop();
        if (!answer.proven) {
            result.notes.emplace_back(
                result.stopped ? "The proof was cut short; this is the best answer found."
                               : "The proof needs too much memory; this is the best answer found.");
            certify(run);
        }
    } else {
        const Run sweep = first_part(run, 0.9);
        paper::Answer found = paper::solve(request, sweep);
        result.stopped = sweep.should_stop();
        result.trace = std::move(found.trace);
        result.notes.insert(result.notes.end(), found.notes.begin(), found.notes.end());
        answer.solutions = std::move(found.solutions);
        run.report(answer.solutions);
        run.report_progress("Proving a lower bound", -1);
        certify(run);
    }
    if (answer.proven && goal.kind != ProblemKind::pareto)
        certify(first_part(run, 0.2).within(0.03)); // only for the charts of D(W) and of the front
    pass_verdict(request, std::move(answer), std::move(certificate), result);
    result.seconds = elapsed();
    return result;
}

Profit largest_profit(const Model& model) {
    return subroutines::best_packing(model.items(), model.capacity(), {}).profit;
}

} // namespace ttp
