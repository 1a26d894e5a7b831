#include "solver/verdict.hpp"

#include "solver/model/front.hpp"
#include "solver/model/theorem_factor.hpp"

namespace ttp {
namespace {

/// Raises a staircase of bounds by what the optima say about other tours.
void raise_to_optima(const Request& request, const std::vector<Solution>& optima,
                     std::vector<FrontBound>& steps) {
    if (request.kind == ProblemKind::cttp || request.kind == ProblemKind::budget) {
        const FrontBound proven{request.kind == ProblemKind::budget ? optima.front().profit
                                                                    : request.target_profit,
                                optima.front().time};
        std::erase_if(steps, [&](FrontBound step) {
            return step.profit >= proven.profit && step.time <= proven.time;
        });
        steps.insert(std::ranges::lower_bound(steps, proven.profit, {}, &FrontBound::profit),
                     proven);
    } else if (request.kind == ProblemKind::pareto) {
        steps.clear();
        for (std::size_t index = 0; index < optima.size(); ++index)
            steps.push_back({index == 0 ? 0 : optima[index - 1].profit + 1, optima[index].time});
    }
}

Guarantee guarantee_from_bound(const Request& request, const Solution& solution) {
    const double factor = theorem_factor(request.kind, request.options);
    const Time bound = *solution.lower_bound;
    // The paper has no factor for the classic objective or a budget, and a front point that is as
    // fast as any with its profit may still be beaten by a richer one.
    if (request.kind == ProblemKind::classic)
        return Guarantee::none;
    if (request.kind == ProblemKind::budget)
        return solution.profit_bound <= solution.profit ? Guarantee::optimal : Guarantee::none;
    if (request.kind != ProblemKind::pareto && solution.time <= bound &&
        solution.profit >= request.target_profit)
        return Guarantee::optimal;
    const bool rich_enough =
        static_cast<double>(solution.profit) * factor >= static_cast<double>(request.target_profit);
    return rich_enough && solution.time <= factor * bound ? Guarantee::certified : Guarantee::none;
}

} // namespace

void pass_verdict(const Request& request, Findings findings, Result& result) {
    exact::Answer& answer = findings.answer;
    bounds::Certificate& certificate = findings.certificate;
    result.stopped = findings.stopped;
    result.notes.insert(result.notes.end(), findings.notes.begin(), findings.notes.end());
    result.trace = std::move(findings.trace);

    const bool by_profit = request.kind != ProblemKind::wtsp && request.kind != ProblemKind::cttp;
    if (certificate.proof)
        result.certificate = std::make_shared<const bounds::Certificate>(certificate);
    result.front_bound = certificate.front;
    result.profit_bound = certificate.profit;
    if (answer.proven)
        raise_to_optima(request, answer.solutions, result.front_bound);
    if (answer.proven && request.kind == ProblemKind::pareto)
        result.profit_bound = answer.solutions.back().profit;
    result.solutions =
        request.kind == ProblemKind::pareto && request.options.method != Method::paper
            ? front_of(std::move(answer.solutions), request.options.max_points)
            : std::move(answer.solutions);
    for (Solution& solution : result.solutions) {
        if (request.kind == ProblemKind::budget)
            solution.profit_bound = answer.proven ? solution.profit : certificate.within_budget;
        if (answer.proven) {
            solution.lower_bound = solution.time;
            solution.guarantee = Guarantee::optimal;
            continue;
        }
        solution.lower_bound =
            by_profit ? certificate.time_for(solution.profit) : certificate.request_time;
        solution.guarantee = std::max(solution.guarantee, guarantee_from_bound(request, solution));
    }
    result.remaining_bound = std::move(certificate.remaining);

    if (request.kind != ProblemKind::classic)
        return;
    result.objective_bound =
        answer.objective_bound ? answer.objective_bound : certificate.objective;
    if (answer.proven)
        result.objective_bound = objective(result.solutions.front(), request.model.instance().rent);
    else if (answer.objective_bound && certificate.objective)
        result.objective_bound = std::min(*answer.objective_bound, *certificate.objective);
}

} // namespace ttp
