#include "solver/timetable.hpp"

#include <algorithm>
#include <cmath>

namespace ttp::timetable {
namespace {

/// Shares are of the time left, and everything else is in seconds.
constexpr struct TimeTuning {
    // Evaluating, bounding and handing over the answer, which no stop can cut short.
    double closing_per_location = 3e-7;
    double closing_per_location_and_point = 2e-8;
    double items_like_a_location_in_closing = 4;
    std::size_t most_closing_points = 2'000;

    double packing_share = 0.25; ///< only a hard knapsack uses it up, and tours matter more
    double packing_overtime = 0.04;
    double fastest_tour_share = 0.25;
    double given_tour_share = 0.3; ///< of a search's time, if there is no limit
    double paper_share = 0.9;
    double proof_share = 0.92;
    double chart_bounds_share = 0.2;
    double longest_chart_bounds = 0.03; ///< so that a small instance still follows a drag

    // Good incumbents shorten a proof, but a search soon stops finding better ones.
    double warm_up_share = 0.125; ///< of the proof's estimate
    double shortest_warm_up = 0.002;
    double longest_warm_up = 0.1;

    // With no limit, a search is as long as a user would wait for an instance of its size.
    double search_per_root_of_size = 0.15;
    double items_like_a_location = 10;
    double shortest_search = 0.5;
    double longest_search = 30;
    double iteration = 1e-3;
    /// A count that cannot end in time would spend all of it on the search's opening phase.
    double greatest_speed_up = 20;

    // A proof is tried if its estimate is within the first figure, and given up at the second.
    double counted_proof_estimate = 0.5;
    double unlimited_proof_estimate = 1.2;
    double unlimited_proof = 1.5;
    double limited_proof_estimate_share = 0.8;
    double limited_proof_share = 0.85;

    // Past these sizes, the time for the paper's tours does more good in the search.
    int most_paper_items = 64; ///< over all starts
    int most_paper_locations = 200;
    double least_search_for_paper = 0.1;
    double paper_starts_share = 0.05;

    double bounds_share = 0.3;
    /// For a single answer, where the layers can use it. They end sooner on a small map.
    double bounds_share_for_layers = 1;
    LocationId most_locations_for_layers = 20'000;
    double sketch_share = 0.08; ///< likewise, in counted work
    double before_sketch_share = 0.88;
    double least_seconds_per_location_for_sketch = 6e-4; ///< with less, the layers are skipped
    double layer_share = 0.6;                            ///< of a search's seconds, in work
    double front_layer_share = 0.15;         ///< for a front or a budget, whose search needs more
    double bounds_share_on_one_thread = 0.1; ///< there the search has to wait for them

    // The merged map is chosen by its estimate, and given up after twice its seconds.
    double contraction_share = 0.3;    ///< of the bounds' time
    double contraction_seconds = 0.15; ///< with no limit
    double longest_contraction = 1;
    double counted_contraction_share = 0.05;
    double contraction_optimism = 4; ///< estimates are cautious, and the clock is there to end it
    double contraction_overrun = 2;

    // Up to 128 sites a search soon has its best tour, and branch and bound is the better use.
    double before_closing_share = 0.4;
    double least_seconds_for_closing = 0.25;
    // With no limit. The whole run then takes about two seconds at most.
    double search_share_before_closing = 0.75;
    double closing_work = 6e8;
    double case_work = 7.5e8;
    double case_work_beside_proof = 2e9;
    double closing_share_on_one_thread = 0.5;
    double closing_work_per_counted_second = 5e8;
    double incumbent_per_location = 0.01;
    double longest_incumbent_search = 1.5;

    double least_seconds_for_front_cases = 0.25;
    double front_case_work = 4e8; ///< with no limit
    double front_case_share = 0.25;
    double longest_front_cases = 6;
} tuning;

Run first_part(const Run& run, double share) {
    const auto left = run.seconds_left();
    return left ? run.within(share * *left) : run;
}

/// A counted search must not depend on the clock, so its helpers get no share of it.
Run share_of(const Run& run, const search::Budget& budget, double share) {
    return budget.counted ? run : run.within(share * budget.seconds);
}

bool is_single_answer(const Request& request) {
    return request.kind != ProblemKind::pareto && request.kind != ProblemKind::budget;
}

double closing_seconds(const Request& request) {
    const double size = request.model.location_count() +
                        request.model.item_count() / tuning.items_like_a_location_in_closing;
    const std::size_t asked = request.options.max_points.value_or(search::usual_front_size);
    const auto points = static_cast<double>(
        request.kind == ProblemKind::pareto ? std::min(asked, tuning.most_closing_points) : 1);
    return size * (tuning.closing_per_location + tuning.closing_per_location_and_point * points);
}

} // namespace

Run whole(const Request& request, const Run& run, double seconds_spent) {
    const std::optional<double>& limit = request.options.time_limit;
    return limit ? run.within(*limit - seconds_spent - closing_seconds(request)) : run;
}

Run packing(const Request& request, const Run& run) {
    const bool may_be_cut = request.kind != ProblemKind::cttp && !request.options.iterations;
    return may_be_cut ? first_part(run, tuning.packing_share) : run;
}

Run packing_overtime() {
    return Run().within(tuning.packing_overtime);
}

Run fastest_tour(const Run& run) {
    return first_part(run, tuning.fastest_tour_share);
}

double packing_work(const Request& request, const Run& run) {
    const search::Budget budget = search_budget(request, run);
    return budget.counted         ? budget.seconds * 1e9
           : budget.ends_on_stall ? budget.seconds * tuning.given_tour_share * 1e9
                                  : HUGE_VAL;
}

Run paper_sweep(const Run& run) {
    return first_part(run, tuning.paper_share);
}

Run proof(const Run& run) {
    return first_part(run, tuning.proof_share);
}

search::Budget warm_up(double proof_seconds) {
    return {.seconds = std::clamp(proof_seconds * tuning.warm_up_share, tuning.shortest_warm_up,
                                  tuning.longest_warm_up),
            .counted = true};
}

Run bounds_for_charts(const Run& run) {
    return first_part(run, tuning.chart_bounds_share).within(tuning.longest_chart_bounds).silent();
}

search::Budget search_budget(const Request& request, const Run& run) {
    const auto left = run.seconds_left();
    if (request.options.iterations) {
        const double seconds = tuning.iteration * static_cast<double>(*request.options.iterations);
        if (seconds <= tuning.greatest_speed_up * left.value_or(HUGE_VAL))
            return {.seconds = seconds, .counted = true};
    }
    if (left)
        return {.seconds = *left};
    const double size =
        request.model.location_count() + request.model.item_count() / tuning.items_like_a_location;
    return {.seconds = std::clamp(tuning.search_per_root_of_size * std::sqrt(size),
                                  tuning.shortest_search, tuning.longest_search),
            .ends_on_stall = true};
}

std::optional<Run> quick_proof(const search::Budget& budget, double proof_seconds, const Run& run) {
    const auto if_within = [proof_seconds](double longest, const Run& part) {
        return proof_seconds <= longest ? std::optional(part) : std::nullopt;
    };
    if (budget.counted)
        return if_within(tuning.counted_proof_estimate, run);
    if (budget.ends_on_stall)
        return if_within(tuning.unlimited_proof_estimate, run.within(tuning.unlimited_proof));
    return if_within(tuning.limited_proof_estimate_share * budget.seconds,
                     first_part(run, tuning.limited_proof_share));
}

std::optional<Run> paper_starts(const Request& request, const search::Budget& budget,
                                const Run& run) {
    const Model& model = request.model;
    const std::int64_t starts = model.start() ? 1 : model.location_count();
    if (model.item_count() * starts > tuning.most_paper_items ||
        model.location_count() > tuning.most_paper_locations ||
        !request.options.warm_start.empty() || model.end() ||
        (!budget.counted && budget.seconds <= tuning.least_search_for_paper))
        return std::nullopt;
    return share_of(run, budget, tuning.paper_starts_share);
}

Run bounds_beside_search(const Request& request, const search::Budget& budget, const Run& run) {
    const double share = run.threads() == 1 ? tuning.bounds_share_on_one_thread
                         : is_single_answer(request) &&
                                 request.model.location_count() <= tuning.most_locations_for_layers
                             ? tuning.bounds_share_for_layers
                             : tuning.bounds_share;
    return (run.seconds_left() ? share_of(run, budget, share) : run).on_threads(1);
}

double layer_work(const Request& request, const search::Budget& budget, const Run& run) {
    const bool has_limit = !budget.counted && !budget.ends_on_stall;
    const double share = !is_single_answer(request) ? tuning.front_layer_share
                         : has_limit                ? 1
                                                    : tuning.layer_share;
    return 1e9 * budget.seconds *
           (run.threads() == 1 && !budget.counted ? std::min(share, tuning.front_layer_share)
                                                  : share);
}

Run before_sketch(const Request& request, const Run& run) {
    const LocationId locations = request.model.location_count();
    const bool may_have_one =
        request.kind == ProblemKind::cttp && !request.model.visits_all() && run.threads() > 1 &&
        locations <= tuning.most_locations_for_layers &&
        run.seconds_left() >= std::max(tuning.least_seconds_for_closing,
                                       tuning.least_seconds_per_location_for_sketch * locations);
    return may_have_one ? first_part(run, tuning.before_sketch_share) : run;
}

double sketch_seconds(const search::Budget& budget) {
    return tuning.sketch_share * budget.seconds;
}

Contraction contraction(const search::Budget& budget, const Run& bounding) {
    if (budget.counted)
        return {.safe = std::min(tuning.counted_contraction_share * budget.seconds,
                                 tuning.contraction_seconds),
                .run = bounding};
    const auto left = bounding.seconds_left();
    const double seconds =
        left ? std::min(tuning.contraction_share * *left, tuning.longest_contraction)
             : tuning.contraction_seconds;
    return {seconds, tuning.contraction_optimism * seconds,
            bounding.within(tuning.contraction_overrun * seconds)};
}

std::optional<double> closing_work(const search::Budget& budget) {
    if (budget.seconds < tuning.least_seconds_for_closing)
        return std::nullopt;
    return budget.counted         ? budget.seconds * tuning.closing_work_per_counted_second
           : budget.ends_on_stall ? tuning.closing_work
                                  : HUGE_VAL;
}

double case_work(const search::Budget& budget, const Run& run) {
    return budget.counted         ? budget.seconds * tuning.closing_work_per_counted_second
           : budget.ends_on_stall ? tuning.case_work
                                  : 1e9 * run.seconds_left().value_or(0);
}

double case_work_beside_proof(const Run& run) {
    if (run.threads() == 1)
        return 0;
    return std::min(tuning.case_work_beside_proof, 1e9 * run.seconds_left().value_or(HUGE_VAL));
}

Run closing_on_one_thread(const Run& run) {
    return first_part(run, tuning.closing_share_on_one_thread);
}

Run before_closing(const Run& run) {
    return first_part(run, tuning.before_closing_share);
}

std::optional<double> front_case_work(const search::Budget& budget, const Run& run) {
    if (budget.seconds < tuning.least_seconds_for_front_cases)
        return std::nullopt;
    const double seconds =
        std::min(tuning.front_case_share * budget.seconds, tuning.longest_front_cases);
    if (budget.counted)
        return 1e9 * seconds / 2;
    return (budget.ends_on_stall ? tuning.front_case_work : 1e9 * seconds) /
           (run.threads() > 1 ? 1 : 2);
}

Run before_front_cases(const Request& request, const Run& run) {
    const std::optional<double> left = run.seconds_left();
    if (!left || search_budget(request, run).counted)
        return run;
    return run.within(*left -
                      std::min(tuning.front_case_share * *left, tuning.longest_front_cases));
}

search::Budget search_before_closing(const Request& request, const Run& searching) {
    search::Budget budget = search_budget(request, searching);
    budget.seconds *= budget.ends_on_stall ? tuning.search_share_before_closing : 1;
    return budget;
}

search::Budget search_for_incumbent(const Request& request, const Run& run) {
    const double seconds = std::min(tuning.incumbent_per_location * request.model.location_count(),
                                    tuning.longest_incumbent_search);
    const double left = before_closing(run).seconds_left().value_or(HUGE_VAL);
    return {.seconds = std::min(seconds, left), .counted = seconds <= left};
}

} // namespace ttp::timetable
