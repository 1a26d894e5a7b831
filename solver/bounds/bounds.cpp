#include "solver/bounds/bounds.hpp"

#include "solver/bounds/layers/layers.hpp"
#include "solver/bounds/objective.hpp"
#include "solver/bounds/prices.hpp"
#include "solver/bounds/stages.hpp"
#include "solver/bounds/tour_length.hpp"

#include <functional>
#include <utility>

namespace ttp::bounds {
namespace {

/// Of the time left, for the stages of the sum over loads.
struct Shares {
    double tree;
    double moats;
};

/// These only decide how strong a bound is. Any values give a valid one.
constexpr struct CertifyTuning {
    // Shares of the time left, under a limit. Layers prove the most, and then walks.
    double all_but_closing = 0.9;
    double longest_closing = 0.3; ///< in seconds
    double early_moat_share = 0.8;
    double tree_discount_if_skipping = 0.25; ///< then it only lends its penalties to the moats
    Shares alone{0.4, 0.85};
    Shares before_walks{0.16, 0.25};
    Shares before_layers{0.04, 0.03};
    double walk_share_before_layers = 0.4;
    double layer_share = 0.97; ///< their last bound takes a moment more

    double time_per_bound = 1.4; ///< a guess at a good tour's time, before the layers

    int front_steps = 300; ///< about a step for every few pixels of a chart
} certify_tuning;

/// A growth of moats, with all items together worth 2^doublings times a tour's length. Each gives
/// a line that is tight for one amount, so the list goes from coarse to fine.
struct MoatScale {
    bool with_penalties;
    std::vector<double> doublings;
};

std::vector<MoatScale> moat_scales() {
    return {{false, {-1, 0, -2, 1, -3}},
            {true, {0.5, -0.5, 2}},
            {false, {-1.5, -0.5, -2.5, -4}},
            {true, {0, 1, -1, 3}},
            {false, {-5, 0.5, -3.5, 2, -0.75, -1.25, -0.25, -1.75, -7, 5}},
            {true, {0.25, -0.25, 1.5, 0.75, -0.75, -1.5, 4, 6}}};
}

Run first_part(const Run& run, double share) {
    return run.seconds_left() ? run.within(share * *run.seconds_left()) : run;
}

/// Under a deadline, leaves a little time for what follows.
Run most_of(const Run& run) {
    const std::optional<double> left = run.seconds_left();
    return left ? run.within(std::max(certify_tuning.all_but_closing * *left,
                                      *left - certify_tuning.longest_closing))
                : run;
}

/// From 0 to the ceiling, closer together at both ends, where the front bends the most.
std::vector<Profit> front_profits(const Request& request, Profit ceiling) {
    constexpr int steps = certify_tuning.front_steps;
    std::vector<Profit> profits{request.target_profit, std::min<Profit>(1, ceiling), ceiling};
    for (int step = 0; step < steps; ++step) {
        const double even = static_cast<double>(step) / steps;
        const double share = (even + even * even * (3 - 2 * even)) / 2;
        profits.push_back(static_cast<Profit>(share * static_cast<double>(ceiling)));
    }
    std::ranges::sort(profits);
    profits.erase(std::ranges::unique(profits).begin(), profits.end());
    return profits;
}

/// Gives every quota a first line before any gets a second. The tour's length only sets the scale.
void tighten_by_moats(const SiteData& sites, const NearGraph& graph, const TourLength& tour,
                      StageBudget budget, const Run& run, Proof& proof) {
    if (budget.is_spent())
        return;
    const Moats plain(sites, graph, std::vector<double>(sites.count()));
    const auto sweep = [&](const Moats& moats, std::span<const double> doublings) {
        for (const double doubling : doublings)
            for (std::vector<Quota>* quotas : {&proof.tours, &proof.tails})
                for (Quota& quota : *quotas) {
                    if (budget.is_spent())
                        return;
                    quota.tighten(sites, moats, tour.length * std::exp2(doubling), run);
                    budget.spend(1);
                }
    };
    std::optional<Moats> penalised;
    for (const auto& [with_penalties, doublings] : moat_scales()) {
        if (with_penalties && !penalised) {
            if (tour.penalty.empty() || budget.is_spent())
                return;
            penalised.emplace(sites, graph, tour.penalty);
        }
        sweep(with_penalties ? *penalised : plain, doublings);
    }
}

void tighten_by_layers(const Request& request, const layers::Map& map, const Targets& targets,
                       const LayerLimits& limits, const Run& run, Proof& proof) {
    const double rent = request.kind == ProblemKind::classic ? request.model.instance().rent : 0;
    const auto count = static_cast<double>(targets.count);
    for (std::size_t index = 0; index < targets.count; ++index) {
        const Profit target = targets.at(index);
        const StageBudget budget(run,
                                 certify_tuning.layer_share / (count - static_cast<double>(index)),
                                 limits.work / count);
        if (const Time time = certify_tuning.time_per_bound * proof.typical_time(map.sites, target);
            time > 0)
            proof.sketch = layers::raise_tangents(map, {target, time, rent}, limits.rounds, budget,
                                                  run, proof.tangents);
    }
}

/// For the target, for the steps down to the budget, or for steps along the whole front.
void tighten_by_final_load(const Request& request, StageBudget budget, Proof& proof) {
    const bool has_budget = request.kind == ProblemKind::budget;
    const std::size_t steps = proof.tangents.size();
    for (std::size_t step = 0; step < steps && !budget.is_spent(); ++step) {
        Tangent& tangent = proof.tangents[has_budget ? steps - 1 - step : step];
        const bool matters = has_budget ? request.allows(0, proof.least_time(tangent.profit))
                             : request.kind == ProblemKind::cttp
                                 ? tangent.profit == request.target_profit
                                 : step % 2 == 0;
        if (!matters)
            continue;
        const Time time = proof.least_time_by_final_load(tangent.profit);
        if (time > proof.least_time(tangent.profit))
            tangent = {.profit = tangent.profit, .time = time, .source = Source::final_loads};
        if (has_budget && request.allows(0, time))
            return;
        budget.spend(1);
    }
}

/// Calls `ended` with the name of each stage that has run.
void run_stages(const Request& request, const SiteData& sites, const Stages& stages, Profit ceiling,
                const Run& run, Proof& proof, const std::function<void(const char*)>& ended) {
    if (sites.count() < 2 || run.should_stop())
        return;
    const BallTree balls(sites, run);
    const std::optional<NearGraph> graph = balls.near_graph(stages.neighbours);
    if (!graph)
        return;
    proof.neighbours = stages.neighbours;
    if (stages.early_growths > 0) {
        tighten_by_moats(sites, *graph, {forest_length(*graph)},
                         {run, certify_tuning.early_moat_share, 1.0 * stages.early_growths}, run,
                         proof);
        ended("moats");
    }

    const auto [whole_tree_share, moat_share] = stages.walks.work > 0 ? certify_tuning.before_walks
                                                : stages.layers.rounds > 0
                                                    ? certify_tuning.before_layers
                                                    : certify_tuning.alone;
    const double tree_share =
        whole_tree_share * (sites.all_visited ? 1 : certify_tuning.tree_discount_if_skipping);
    TourLength& tour = proof.held_karp;
    tour = held_karp(sites, balls, *graph, {run, tree_share, 1.0 * stages.tree_steps});
    if (sites.count() == 2)
        tour.length = 2 * sites.distance(0, 1);
    if (sites.all_visited) {
        proof.raise_length(tour.length);
        ended("a spanning tree");
    }

    tighten_by_moats(sites, *graph, tour, {run, moat_share, 1.0 * stages.moat_growths}, run, proof);
    ended("moats");

    if (stages.walks.work > 0) {
        tighten_by_walks(
            sites, balls, targets_for(request, stages.walk_targets, ceiling, proof), stages.walks,
            stages.layers.rounds > 0 ? first_part(run, certify_tuning.walk_share_before_layers)
            : stages.load_splits > 0 ? most_of(run)
                                     : run,
            proof);
        ended("walks");
    }
    if (stages.layers.rounds > 0) {
        tighten_by_layers(request, {sites, balls, *graph, tour.plain_tree},
                          targets_for(request, stages.layers.targets, ceiling, proof),
                          stages.layers, run, proof);
        ended("layers");
    }
    if (!sites.all_visited && stages.load_splits > 0) {
        tighten_by_final_load(request, {run, 1, 1.0 * stages.load_splits}, proof);
        ended("final loads");
    }
}

/// The bounds that follow from what the stages have found. No profit is above the ceiling.
Certificate conclude(const Request& request, Proof found, Profit ceiling) {
    const auto proof = std::make_shared<const Proof>(std::move(found));
    Certificate certificate{.proof = proof};
    if (request.kind != ProblemKind::wtsp) {
        certificate.front = proof->staircase();
        certificate.profit = ceiling;
    }
    if (request.kind == ProblemKind::wtsp || request.kind == ProblemKind::cttp) {
        const Profit profit = request.kind == ProblemKind::wtsp ? 0 : request.target_profit;
        certificate.request_time =
            std::max(proof->least_time(profit), certificate.time_for(profit));
        certificate.remaining = proof->least_remaining(proof->reaching(profit));
    }
    if (request.kind == ProblemKind::classic)
        bound_objective(certificate, request.model.instance().rent);
    if (request.kind == ProblemKind::budget)
        certificate.within_budget = most_within_budget(request, *proof, ceiling);
    return certificate;
}

BoundSoFar bound_so_far(ProblemKind kind, Certificate certificate, const char* stage) {
    BoundSoFar bound{.stage = stage,
                     .objective_bound = certificate.objective,
                     .profit_bound = certificate.within_budget};
    if (kind == ProblemKind::pareto)
        bound.front_bound = std::move(certificate.front);
    else if (kind == ProblemKind::wtsp || kind == ProblemKind::cttp)
        bound.time_bound = certificate.request_time;
    return bound;
}

} // namespace

Time Certificate::time_for(Profit profit) const {
    if (front.empty())
        return request_time;
    const auto above = std::ranges::upper_bound(front, profit, {}, &FrontBound::profit);
    const Time on_step = above == front.begin() ? 0 : std::prev(above)->time;
    return proof ? std::max(on_step, proof->least_time(profit)) : on_step;
}

Certificate certify(const Request& request, const SiteData& sites, const Stages& stages,
                    const Run& run, std::span<const FrontPoint> relaxed) {
    const Run working = most_of(run);
    Proof proof(sites, stages.levels);
    if (sites.all_visited) {
        proof.saving = saving_against_round_trip(sites, working);
        proof.raise_length(quick_tour_length(sites));
    }
    if (!relaxed.empty())
        proof.searches.push_back({{relaxed.begin(), relaxed.end()},
                                  {request.target_profit, HUGE_VAL, 0, Source::merged_map}});
    Profit ceiling = 0;
    if (sites.items_fixed) {
        proof.tails = {Quota::tail_weight(sites)};
        proof.tangents = {{}};
    } else {
        const Prices prices(sites);
        ceiling = prices.profit_ceiling();
        proof.tails = prices.tail_quotas(working);
        if (!sites.all_visited)
            proof.tours = prices.tour_quotas(working);
        for (const Profit profit : front_profits(request, ceiling))
            proof.tangents.push_back({profit});
    }

    // Once time is up, every stage ends at once, and one more report says it all.
    auto ended = [&, is_over = false](const char* stage) mutable {
        if (run.wants_bounds() && !std::exchange(is_over, working.should_stop()))
            run.report_bound(bound_so_far(request.kind, conclude(request, proof, ceiling), stage));
    };
    ended("distances from home and to neighbours");
    run_stages(request, sites, stages, ceiling, working, proof, ended);
    return conclude(request, std::move(proof), ceiling);
}

Distance round_length(const Certificate& certificate) {
    return std::max(certificate.proof->length_through_all, certificate.proof->one_way) *
           (1 - rounding_margin);
}

Certificate certify(const Request& request, const Run& run, const Means& means) {
    const SiteData sites(request, run);
    return certify(request, sites, stages_for(sites, request.kind, means.layer_work, run), run,
                   means.relaxed);
}

} // namespace ttp::bounds
