#include "app/studio/session/claim.hpp"

#include "solver/io/wording.hpp"

#include <cmath>

namespace ttp::studio {
namespace {

/// A guarantee that leaves more room than this share is no success to show.
constexpr double widest_strong_gap = 0.25;

Claim::Strength strength_of(const Solution& solution, const Question& question,
                            std::optional<double> objective_gap) {
    using enum Claim::Strength;
    if (solution.guarantee == Guarantee::optimal)
        return strong;
    if (solution.profit_bound)
        return static_cast<double>(*solution.profit_bound) <=
                       (1 + widest_strong_gap) * static_cast<double>(solution.profit)
                   ? strong
                   : weak;
    if (objective_gap)
        return *objective_gap <= widest_strong_gap * std::abs(objective(solution, question.rent))
                   ? strong
                   : weak;
    if (!solution.lower_bound)
        return solution.guarantee == Guarantee::none ? none : weak;
    return solution.time <= (1 + widest_strong_gap) * *solution.lower_bound &&
                   solution.profit >= question.goal.target_profit
               ? strong
               : weak;
}

Claim worded(const Solution& solution, const Question& question, const Options& options,
             std::optional<double> objective_gap = {}) {
    return {
        QString::fromStdString(io::guarantee_text(solution, question.goal, options, objective_gap)),
        strength_of(solution, question, objective_gap)};
}

Claim claim_of_answer(const Shown& shown) {
    const Answer& answer = *shown.answer;
    if (!answer.finished)
        return {shown.searching ? "still searching…" : "cut short, so nothing is proven"};
    std::optional<double> gap;
    if (const auto bound = answer.result.objective_bound)
        gap = *bound - objective(shown.solution, shown.question.rent);
    return worded(shown.solution, shown.question, answer.options, gap);
}

/// The rent and ε may have changed since, so only what depends on neither is repeated.
Claim claim_of_bound(const Shown& shown) {
    const Solution& solution = shown.solution;
    Question question = shown.question;
    const bool optimal =
        solution.guarantee == Guarantee::optimal && question.goal.kind != ProblemKind::classic;
    if (!solution.lower_bound && !solution.profit_bound && !optimal)
        return {};
    if (question.goal.kind == ProblemKind::classic)
        question.goal.kind = ProblemKind::pareto;
    return worded({.profit = solution.profit,
                   .time = solution.time,
                   .lower_bound = solution.lower_bound,
                   .guarantee = optimal ? Guarantee::optimal : Guarantee::none,
                   .profit_bound = solution.profit_bound},
                  question, {});
}

} // namespace

Claim claim_of(const Shown& shown) {
    if (!shown.counts())
        return {};
    return shown.origin == Origin::answer ? claim_of_answer(shown) : claim_of_bound(shown);
}

} // namespace ttp::studio
