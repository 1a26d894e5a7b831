#include "solver/bounds/targets.hpp"

#include <numeric>

namespace ttp::bounds {
namespace {

constexpr struct TargetTuning {
    // Targets lean to the rich end of a front, but stop short of it.
    double setback = 0.3;
    double exponent = 0.8;
    double budget_setback = 0.25; ///< of the first target from the bound; it shrinks by as much
} target_tuning;

} // namespace

Profit most_within_budget(const Request& request, const Proof& proof, Profit ceiling) {
    Profit possible = 0;
    for (Profit impossible = ceiling + 1; impossible - possible > 1;) {
        const Profit middle = std::midpoint(possible, impossible);
        (request.allows(middle, proof.least_time(middle)) ? possible : impossible) = middle;
    }
    return possible;
}

Targets targets_for(const Request& request, std::size_t count, Profit ceiling, const Proof& proof) {
    const auto share_of = [](Profit profit, double share) {
        return static_cast<Profit>(share * static_cast<double>(profit));
    };
    if (request.kind == ProblemKind::wtsp || request.kind == ProblemKind::cttp)
        return {1, [&request](std::size_t) { return request.target_profit; }};
    if (request.kind == ProblemKind::budget)
        return {count, [=, &request, &proof](std::size_t index) {
                    const double setback = std::pow(target_tuning.budget_setback, index + 1);
                    return share_of(most_within_budget(request, proof, ceiling), 1 - setback);
                }};
    if (request.kind == ProblemKind::classic)
        return {count, [&proof, rent = request.model.instance().rent](std::size_t) {
                    const auto objective = [&](const Tangent& step) {
                        return static_cast<double>(step.profit) -
                               rent * proof.least_time(step.profit);
                    };
                    return std::ranges::max_element(proof.tangents, {}, objective)->profit;
                }};
    return {count,
            [=](std::size_t index) {
                const double place = static_cast<double>(index + 1) - target_tuning.setback;
                return share_of(
                    ceiling, std::pow(place / static_cast<double>(count), target_tuning.exponent));
            },
            count > 1};
}

} // namespace ttp::bounds
