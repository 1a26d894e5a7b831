#include "solver/methods.hpp"

#include "solver/closing/closing.hpp"
#include "solver/contraction/contraction.hpp"
#include "solver/given_tour/given_tour.hpp"
#include "solver/model/error.hpp"
#include "solver/model/evaluate.hpp"
#include "solver/model/front.hpp"
#include "solver/narrowing.hpp"
#include "solver/paper/paper.hpp"
#include "solver/refusals.hpp"
#include "solver/search/drivers/repair.hpp"
#include "solver/search/search.hpp"
#include "solver/timetable.hpp"

#include <algorithm>
#include <future>

namespace ttp {
namespace {

/// A tour within the request's budget, by the method given. Throws Error if none is found.
Solution fast_enough_tour(const Request& request, Method method, const Run& run) {
    Options options = request.options;
    options.warm_start.clear();
    const Request hurry{request.model, options, ProblemKind::cttp};
    Solution fastest = search::best_of(hurry, search::first_answer(hurry, {})).front();
    const bool is_plain = !request.model.visits_all() && !request.model.forbids_empty_stops();
    Time bound = is_plain ? fastest.time : 0;
    for (const Run& part : {timetable::fastest_tour(run), run}) {
        if (request.allows(0, fastest.time) || !request.allows(0, bound))
            break;
        run.report_progress("Looking for a tour within the budget", -1);
        options.warm_start = {fastest};
        const bool proves = method == Method::exact && !std::isinf(exact::estimated_seconds(hurry));
        Findings found = (proves ? solve_exactly : solve_refined)(hurry, {}, part.silent());
        fastest = std::move(found.answer.solutions.front());
        bound =
            found.answer.proven ? fastest.time : std::max(bound, found.certificate.request_time);
    }
    if (!request.allows(0, fastest.time))
        refuse_budget(request, fastest.time, bound);
    return fastest;
}

std::vector<Solution> report_first_answer(const Request& request, std::span<const ItemId> packing,
                                          const Run& run) {
    std::vector<Solution> starts = search::first_answer(request, packing);
    if (request.kind == ProblemKind::budget && search::best_of(request, starts).empty())
        starts.push_back(fast_enough_tour(request, request.options.method, run));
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
    auto answer = paper::solve({request.model, options, request.kind, request.target_profit,
                                request.items, request.max_time},
                               run.silent());
    for (auto* tours : {&answer.solutions, &answer.pool})
        for (Solution& tour : *tours)
            starts.push_back({std::move(tour.tour), std::move(tour.items), tour.profit, tour.weight,
                              tour.distance, tour.time});
}

bounds::Certificate certify_beside_search(const Request& request, const search::Budget& budget,
                                          double layer_work, const Run& run) {
    const timetable::Contraction time = timetable::contraction(budget, run);
    std::optional<int> clusters = contraction::affordable_clusters(request, time.safe, time.run);
    if (!clusters && time.hopeful > time.safe)
        clusters = contraction::affordable_clusters(request, time.hopeful, time.run);
    std::vector<FrontPoint> relaxed;
    if (clusters)
        relaxed = contraction::merged_optima(request, *clusters, time.run);
    return bounds::certify(request, run, {relaxed, layer_work});
}

/// Side by side, so that neither waits for the other and a stop finds both.
Findings search_and_bound(const Request& request, std::vector<Solution> starts, const Run& run,
                          const search::Budget& budget, bool cases_follow) {
    const double layer_work = cases_follow ? 0 : timetable::layer_work(request, budget, run);
    const Run bounding = timetable::bounds_beside_search(request, budget, run);
    auto certificate =
        std::async(run.threads() > 1 ? std::launch::async : std::launch::deferred,
                   [&] { return certify_beside_search(request, budget, layer_work, bounding); });
    if (run.threads() == 1)
        certificate.wait();
    starts = search::improve(request, std::move(starts), run, budget);
    return {{std::move(starts)}, certificate.get()};
}

/// For sizes past the exact solver's tables.
Findings prove_by_closing(const Request& request, std::vector<Solution> starts, const Run& run) {
    Findings findings = search_and_bound(request, std::move(starts), timetable::before_closing(run),
                                         timetable::search_for_incumbent(request, run), true);
    narrow_gap(request, {HUGE_VAL, timetable::case_work_beside_proof(run)}, run, findings);
    return findings;
}

void note_missing_proof(const Run& run, Findings& findings) {
    findings.stopped = run.should_stop();
    findings.notes = {findings.stopped
                          ? "The proof was cut short; this is the best answer found."
                          : "The proof needs too much memory; this is the best answer found."};
}

/// Using up the time limit is how a search ends, unless it was to count its work.
bool was_search_stopped(const Request& request, const Findings& findings, const Run& run) {
    return !findings.is_optimal() &&
           (request.options.iterations ? run.should_stop() : run.is_interrupted());
}

Findings search_and_narrow_front(const Request& request, std::vector<Solution> starts, double work,
                                 const Run& run) {
    const Run searching = timetable::before_front_cases(request, run);
    Findings findings = search_and_bound(request, std::move(starts), searching,
                                         timetable::search_budget(request, searching), true);
    narrow_front(request, work, run, findings);
    findings.stopped = was_search_stopped(request, findings, run);
    return findings;
}

/// The paper's closed tours, with their last leg led to the end instead.
paper::Answer paper_tours_to_end(const Request& request, const Run& run) {
    auto instance = std::make_shared<Instance>(request.model.instance());
    instance->end.reset();
    const Model closed(instance, {.kind = request.kind, .items = request.items});
    Options options = request.options;
    options.keep_trace = false;
    const bool has_budget = request.kind == ProblemKind::budget;
    const paper::Answer found =
        paper::solve({closed, options, has_budget ? ProblemKind::pareto : request.kind,
                      request.target_profit, request.items},
                     run.silent());
    paper::Answer led{
        .notes = {"The paper has no theorem for a tour that ends away from its start. "
                  "Its closed tour was led to the end instead."}};
    for (const Solution& tour : has_budget ? found.pool : found.solutions)
        led.solutions.push_back(search::repair(request, tour.tour, tour.items));
    if (has_budget || request.kind == ProblemKind::pareto)
        led.solutions = has_budget ? search::best_of(request, std::move(led.solutions))
                                   : front_of(std::move(led.solutions));
    return led;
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
    if (const auto work =
            has_front_cases(request) ? timetable::front_case_work(budget, run) : std::nullopt)
        return search_and_narrow_front(request, std::move(starts), *work, run);
    const std::optional<double> closing_work = closing::reach_of(request) == closing::Reach::none
                                                   ? std::nullopt
                                                   : timetable::closing_work(budget);
    const bool cases_follow = closing_work && has_cases(request);
    const Run searching = budget.counted ? run
                          : closing_work ? timetable::before_closing(run)
                                         : timetable::before_sketch(request, run);
    Findings findings =
        search_and_bound(request, std::move(starts), searching,
                         (cases_follow ? timetable::search_before_closing
                                       : timetable::search_budget)(request, searching),
                         cases_follow);
    if (closing_work)
        narrow_gap(request, {*closing_work, timetable::case_work(budget, run)}, run, findings);
    else
        polish_sketch(request, timetable::sketch_seconds(budget), run, findings);
    findings.stopped = was_search_stopped(request, findings, run);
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
    if (findings.is_optimal())
        return findings;

    note_missing_proof(proof, findings);
    if (!by_closing)
        findings.certificate = bounds::certify(request, run);
    return findings;
}

Findings solve_by_paper(const Request& request, const Run& run) {
    std::optional<Solution> in_time;
    if (request.kind == ProblemKind::budget)
        in_time = fast_enough_tour(request, Method::paper, run);
    const Run sweep = timetable::paper_sweep(run);
    paper::Answer found = (request.model.end() ? paper_tours_to_end : paper::solve)(request, sweep);
    if (in_time && search::best_of(request, found.solutions).empty()) {
        found.solutions = {std::move(*in_time)};
        found.notes.emplace_back("None of the paper's tours is within the budget, so this is "
                                 "simply a fast one.");
    }
    Findings findings{.answer = {std::move(found.solutions)},
                      .stopped = sweep.should_stop(),
                      .notes = std::move(found.notes),
                      .trace = std::move(found.trace)};
    run.report(findings.answer.solutions);

    run.report_progress("Proving a lower bound", -1);
    findings.certificate = bounds::certify(request, run);
    return findings;
}

Findings solve_along(const Request& request, const given_tour::Course& course,
                     std::vector<ItemId> packing, const Run& run) {
    if (const Time least = evaluate(course.model, course.tour, course.lightest).time;
        request.kind == ProblemKind::budget && !request.allows(0, least))
        refuse_budget_along_tour(request, least);
    std::vector<std::vector<ItemId>> starts{std::move(packing)};
    for (const Solution& earlier : request.options.warm_start)
        starts.push_back(earlier.items);
    const bool must_prove = request.options.method == Method::exact;
    auto [answer, certificate] =
        given_tour::pack(request, course, starts,
                         must_prove ? HUGE_VAL : timetable::packing_work(request, run), run);
    if (answer.solutions.empty())
        throw Error(answer.proven ? ErrorKind::no_solution : ErrorKind::past_limit,
                    "with these distances every stop must yield an item, and no such packing " +
                        std::string(answer.proven ? "reaches" : "was found that reaches") +
                        " a profit of " + std::to_string(request.target_profit),
                    Setting::profit);

    Findings findings{std::move(answer), std::move(certificate)};
    findings.stopped = was_search_stopped(request, findings, run);
    if (must_prove && !findings.is_optimal())
        note_missing_proof(run, findings);
    if (!course.lightest.empty())
        findings.notes.emplace_back("With these distances a detour can be a shortcut, so an item "
                                    "is taken at every stop of the given tour.");
    return findings;
}

} // namespace ttp
