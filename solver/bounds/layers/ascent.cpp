#include "solver/bounds/layers/ascent.hpp"

#include "solver/bounds/layers/cuts.hpp"
#include "solver/bounds/layers/knot_choice.hpp"
#include "solver/bounds/layers/round.hpp"
#include "solver/bounds/layers/survey.hpp"

#include <cmath>

namespace ttp::bounds::layers {
namespace {

constexpr struct AscentTuning {
    int rounds_per_survey = 10;
    int early_survey = 3; ///< the first arcs are too few, so surveys begin this often
    double averaging = 8; ///< the means follow about the last such part of the rounds

    /// With little flow yet, every row is broken and firm steps would fling the duals far off.
    double gentle_rounds = 5;

    // Late knots and cuts would not have time to pay. These are shares of the ascent.
    double last_refinement = 0.6;
    double last_renewal = 0.95;

    /// Of the size of all multipliers together. A cost takes some hundred steps in double
    /// precision.
    double rounding = 1e-12;
} ascent_tuning;

bool is_survey_due(int round) {
    const AscentTuning& tuning = ascent_tuning;
    return round % tuning.rounds_per_survey == 0 || round == tuning.early_survey ||
           round == 2 * tuning.early_survey;
}

} // namespace

Time Bound::time_for(Profit profit) const {
    const Nodes& nodes = *blend_.nodes;
    LoadRange final_load = blend_.allowed[nodes.goal()].arrival;
    final_load.low = std::max(final_load.low, nodes.least_final_load(profit));
    Tariff::Offers offers;
    tariff_.cheapest_endings(final_load, offers);
    const double earned = tariff_.reward * nodes.needed(profit);
    const double cost = cost_ + std::ranges::min(offers, {}, &Tariff::Offer::cost).cost + earned;
    const double error = ascent_tuning.rounding * (tariff_.magnitude + std::abs(earned));
    return (cost * (cost > 0 ? 1 - rounding_margin : 1) - error) * blend_.aim.time_unit();
}

double Bound::slope() const {
    return tariff_.reward * blend_.aim.time_unit() * (1 - rounding_margin);
}

void ascend(Blend& blend, const Ascent& ascent, StageBudget& budget, const Run& run,
            const std::function<bool(const Bound&)>& found) {
    const AscentTuning& tuning = ascent_tuning;
    Programme programme;
    Meter meter(run);
    const bool is_fresh = blend.families.empty();
    const double begun = budget.progress();
    double used = 0;      // of what the budget had left
    double overshoot = 1; // of the best bound over the aim's time, which may be a poor guess
    for (int round = 1; !meter.is_stopped(); ++round) {
        const double progress = std::max(used, static_cast<double>(round) / ascent.rounds);
        const double firmness = ascent.first_firmness *
                                std::pow(ascent.last_firmness / ascent.first_firmness, progress);
        run_round(blend, round,
                  overshoot * firmness *
                      (is_fresh ? std::min(1.0, round / tuning.gentle_rounds) : 1),
                  programme, meter);
        blend.average(static_cast<float>(tuning.averaging / (round + tuning.averaging - 1)));
        budget.spend(meter.take());
        const double before =
            std::exchange(used, (budget.progress() - begun) / std::max(1 - begun, 1e-9));
        const bool is_last =
            round == ascent.rounds || used + (used - before) >= 1 || budget.is_spent();
        if (progress < tuning.last_renewal && !is_last)
            renew_cuts(blend, round, meter);
        if (meter.is_stopped() || !(is_last || is_survey_due(round)))
            continue;

        const Tariff tariff(blend, &Multiplier::mean);
        const Survey survey = survey_of(blend, tariff, meter);
        budget.spend(meter.take());
        const Bound bound(blend, tariff, survey.least_cost);
        if (meter.is_stopped() || !found(bound) || is_last)
            return;
        if (const Time time = bound.time_for(blend.aim.profit); std::isfinite(time))
            overshoot = std::max(overshoot, time / blend.aim.time);
        for (const auto& [from, to] : survey.absent)
            blend.add_leg(from, to);
        if (!survey.absent.empty())
            list_exits(blend, meter);
        if (progress < tuning.last_refinement && round >= tuning.rounds_per_survey)
            refine_knots(blend, ascent.new_knots);
    }
}

} // namespace ttp::bounds::layers
