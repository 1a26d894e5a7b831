#include "solver/methods.hpp"

#include "solver/closing/closing.hpp"
#include "solver/paper/paper.hpp"
#include "solver/search/search.hpp"
#include "solver/timetable.hpp"

#include <algorithm>
#include <future>

namespace ttp {
namespace {

std::vector<Solution> report_first_answer(const Request& request, std::span<const ItemId> packing,
                                          const Run& run) {
    std::vector<Solution> starts = search::first_answer(request, packing);
    run.report(search::best_of(request, starts));
    return starts;
}

/// A short search for incumbents, then the exact solver.
Findings prove(const Request& request, std::vector<Solution> starts, const Run& run) {
    const search::Budget warm_up = timetable::warm_up(exact::estimated_seconds(request));
    return {exact::solve(request, run, search::improve(request, std::move(starts), run, warm_up))};
}

void add_paper_tours(const Request& request, const Run& run, std::vector<Solution>& starts) {
    constexpr double coarsest_epsilon = 4; // a start need not be finely tuned
    Options options = request.options;
    options.keep_trace = false;
    options.epsilon = std::max(options.epsilon, coarsest_epsilon);
    auto answer = paper::solve(
        {request.model, options, request.kind, request.target_profit, request.items}, run.silent());
    for (auto* tours : {&answer.solutions, &answer.pool})
        for (Solution& tour : *tours)
            starts.push_back({std::move(tour.tour), std::move(tour.items), tour.profit, tour.weight,
                              tour.distance, tour.time});
}

/// Side by side, so that neither waits for the other and a stop finds both.
Findings search_and_bound(const Request& request, std::vector<Solution> starts, const Run& run,
                          const search::Budget& budget) {
    const Run bounding = timetable::bounds_beside_search(budget, run);
    auto certificate = std::async(run.threads() > 1 ? std::launch::async : std::launch::deferred,
                                  [&] { return bounds::certify(request, bounding); });
    if (run.threads() == 1)
        certificate.wait();
    starts = search::improve(request, std::move(starts), run, budget);
    return {{std::move(starts)}, certificate.get()};
}

/// Branch and bound, from the tour and the bound that the findings hold.
void close_gap(const Request& request, double work, const Run& run, Findings& findings) {
    Solution& best = findings.answer.solutions.front();
    closing::Gap gap = closing::narrow_gap(request, {best, findings.certificate.request_time},
                                           {work, bounds::round_length(findings.certificate)}, run);
    findings.answer.proven = gap.is_closed();
    bounds::raise_to(findings.certificate, request, std::min(gap.bound, gap.best.time));
    best = std::move(gap.best);
}

/// For sizes past the exact solver's tables.
Findings prove_by_closing(const Request& request, std::vector<Solution> starts, const Run& run) {
    Findings findings = search_and_bound(request, std::move(starts), timetable::before_closing(run),
                                         timetable::search_for_incumbent(request, run));
    close_gap(request, HUGE_VAL, run, findings);
    return findings;
}

} // namespace

Findings solve_refined(const Request& request, std::span<const ItemId> packing, const Run& run) {
    std::vector<Solution> starts = report_first_answer(request, packing, run);
    const search::Budget budget = timetable::search_budget(request, run);

    if (const auto proof = timetable::quick_proof(budget, exact::estimated_seconds(request), run)) {
        Findings findings = prove(request, std::move(starts), *proof);
        if (findings.answer.proven)
            return findings;
        starts = std::move(findings.answer.solutions);
    } else if (const auto sweep = timetable::paper_starts(request, budget, run)) {
        add_paper_tours(request, *sweep, starts);
    }
    const std::optional<double> closing_work = closing::reach_of(request) == closing::Reach::none
                                                   ? std::nullopt
                                                   : timetable::closing_work(budget);
    const Run searching = closing_work && !budget.counted ? timetable::before_closing(run) : run;
    Findings findings = search_and_bound(request, std::move(starts), searching,
                                         timetable::search_budget(request, searching));
    if (closing_work)
        close_gap(request, *closing_work, run, findings);
    // Using up the time limit is how a search ends, unless it was to count its work.
    findings.stopped = !findings.answer.proven &&
                       (request.options.iterations ? run.should_stop() : run.is_interrupted());
    return findings;
}

Findings solve_exactly(const Request& request, std::span<const ItemId> packing, const Run& run) {
    const bool by_closing = std::isinf(exact::estimated_seconds(request)) &&
                            closing::reach_of(request) == closing::Reach::proof;
    if (!by_closing)
        exact::check_size(request);
    const Run proof = by_closing ? run : timetable::proof(run);
    Findings findings = (by_closing ? prove_by_closing : prove)(
        request, report_first_answer(request, packing, proof), proof);
    if (findings.answer.proven)
        return findings;

    findings.stopped = proof.should_stop();
    findings.notes = {findings.stopped
                          ? "The proof was cut short; this is the best answer found."
                          : "The proof needs too much memory; this is the best answer found."};
    if (!by_closing)
        findings.certificate = bounds::certify(request, run);
    return findings;
}

Findings solve_by_paper(const Request& request, const Run& run) {
    const Run sweep = timetable::paper_sweep(run);
    paper::Answer found = paper::solve(request, sweep);
    Findings findings{.answer = {std::move(found.solutions)},
                      .stopped = sweep.should_stop(),
                      .notes = std::move(found.notes),
                      .trace = std::move(found.trace)};
    run.report(findings.answer.solutions);

    run.report_progress("Proving a lower bound", -1);
    findings.certificate = bounds::certify(request, run);
    return findings;
}

} // namespace ttp
