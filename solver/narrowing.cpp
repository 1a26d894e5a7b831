#include "solver/narrowing.hpp"

#include "solver/bounds/proof.hpp"
#include "solver/bounds/tightening.hpp"
#include "solver/closing/closing.hpp"
#include "solver/search/drivers/polisher.hpp"
#include "solver/timetable.hpp"

#include <array>
#include <atomic>
#include <future>

namespace ttp {
namespace {

void close_gap(const Request& request, double work, const Run& run, Findings& findings) {
    Solution& best = findings.answer.solutions.front();
    bounds::Certificate& certificate = findings.certificate;
    closing::Gap gap =
        closing::narrow_gap(request, {best, certificate.request_time, certificate.within_budget},
                            {work, bounds::round_length(certificate)}, run);
    if (gap.most_profit) {
        bounds::lower_to(certificate, request, *gap.most_profit);
    } else {
        findings.answer.proven = gap.is_closed();
        bounds::raise_to(certificate, request, std::min(gap.bound, gap.best.time),
                         bounds::Source::search);
    }
    best = std::move(gap.best);
}

closing::Gap narrow_by_cases(const Request& request, const Solution& best,
                             const bounds::Certificate& certificate, double work, const Run& run) {
    search::Polisher polisher(request, best, run);
    const Time bound = bounds::least_time_by_cases(
        request, certificate, best.time, work, run,
        [&](const bounds::Sketch& sketch, double nanoseconds) {
            polisher.polish(sketch.tour, sketch.items, sketch.profit_value, nanoseconds / 1e9);
            return polisher.best().time;
        });
    return {polisher.best(), bound};
}

} // namespace

/// A budget has no time that they could be held against.
bool has_cases(const Request& request) {
    return request.kind != ProblemKind::budget;
}

void narrow_gap(const Request& request, NarrowingWork work, const Run& run, Findings& findings) {
    if (!has_cases(request) || work.cases <= 0) {
        close_gap(request, work.routes, run, findings);
        return;
    }
    Solution& best = findings.answer.solutions.front();
    const auto is_proven = std::make_shared<std::atomic<bool>>(false);
    const bool side_by_side = run.threads() > 1;
    auto by_cases = std::async(side_by_side ? std::launch::async : std::launch::deferred,
                               narrow_by_cases, std::cref(request), best, findings.certificate,
                               work.cases, run.silent().until(is_proven));
    close_gap(request, work.routes, side_by_side ? run : timetable::closing_on_one_thread(run),
              findings);
    *is_proven = findings.answer.proven;
    closing::Gap gap = by_cases.get();
    if (findings.answer.proven)
        return;
    if (gap.best.time < best.time) {
        best = std::move(gap.best);
        run.report({best});
    }
    if (const Time bound = std::min(gap.bound, best.time);
        bound > findings.certificate.request_time) {
        bounds::raise_to(findings.certificate, request, bound, bounds::Source::layers);
        run.report_bound({.stage = "cases of the layers", .time_bound = bound});
    }
}

void polish_sketch(const Request& request, double seconds, const Run& run, Findings& findings) {
    const std::optional<bounds::Sketch>& sketch = findings.certificate.proof->sketch;
    if (request.kind != ProblemKind::cttp || !sketch || run.should_stop())
        return;
    Solution& best = findings.answer.solutions.front();
    std::array<Solution, 2> found;
    run.for_each(found.size(), [&](std::size_t turn) {
        search::Polisher polisher(request, best, run, turn);
        polisher.polish(sketch->tour, sketch->items, sketch->profit_value, seconds);
        found.at(turn) = polisher.best();
    });
    if (const Solution& fastest = *std::ranges::min_element(found, {}, &Solution::time);
        fastest.time < best.time) {
        best = fastest;
        run.report({best});
    }
}

bool has_front_cases(const Request& request) {
    constexpr ItemId most_items = 5'000;
    return request.kind == ProblemKind::pareto &&
           request.model.location_count() <= closing::most_sites + 1 &&
           request.model.item_count() <= most_items;
}

void narrow_front(const Request& request, double work, const Run& run, Findings& findings) {
    run.report_progress("Proving a lower bound", -1);
    bounds::tighten_front(findings.certificate, request, findings.answer.solutions, work, run);
    run.report_bound({.stage = "cases of the layers", .front_bound = findings.certificate.front});
}

} // namespace ttp
