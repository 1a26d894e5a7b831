#include "solver/bounds/objective.hpp"

#include "solver/bounds/proof.hpp"

#include <queue>

namespace ttp::bounds {
namespace {

constexpr int most_objective_halvings = 60;

double objective_of(const ProfitRange& range, double rent) {
    return static_cast<double>(range.high) * (1 + rounding_margin) - rent * range.time;
}

/// A tour with a profit in some range earns at most its top and takes at least the time of its
/// bottom. Along a tangent it does no better than at one of the two ends.
ProfitRange best_case(const Certificate& certificate, ProfitRange range, double rent) {
    const auto objective = [rent](const ProfitRange& some) { return objective_of(some, rent); };
    ProfitRange best = range;
    for (const Tangent& tangent : certificate.proof->tangents)
        if (tangent.profit <= range.low && tangent.slope > 0) {
            const auto at = [&](Profit profit) {
                return ProfitRange{profit, profit, tangent.at(profit)};
            };
            best = std::ranges::min(best,
                                    std::ranges::max(at(range.low), at(range.high), {}, objective),
                                    {}, objective);
        }
    return best;
}

} // namespace

/// The most promising range is halved again and again.
void bound_objective(Certificate& certificate, double rent) {
    std::priority_queue<std::tuple<double, Profit, Profit, Time>> ranges;
    const auto add = [&](const ProfitRange& range) {
        ranges.emplace(objective_of(best_case(certificate, range, rent), rent), range.low,
                       range.high, range.time);
    };
    const std::vector<FrontBound>& front = certificate.front;
    for (std::size_t step = 0; step < front.size(); ++step)
        add({front[step].profit,
             step + 1 < front.size() ? front[step + 1].profit - 1 : *certificate.profit,
             front[step].time});
    for (int halving = 0; halving < most_objective_halvings; ++halving) {
        const auto [objective, low, high, time] = ranges.top();
        if (low >= high)
            break;
        ranges.pop();
        const Profit middle = low + (high - low) / 2;
        add({low, middle, certificate.time_for(low)});
        add({middle + 1, high, certificate.time_for(middle + 1)});
    }
    const auto [objective, low, high, time] = ranges.top();
    certificate.objective = objective;
    certificate.most_promising = best_case(certificate, {low, high, time}, rent);
}

} // namespace ttp::bounds
