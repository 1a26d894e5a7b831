#include "solver/search/campaign.hpp"
#include "solver/search/starts.hpp"

namespace ttp::search {
namespace {

/// The search for wtsp, cttp and classic. On short tours the lanes anneal independently, from the
/// best plan or afresh. On long ones they improve the same plan and merge what they found.
class SingleSearch {
public:
    explicit SingleSearch(const Campaign& campaign);

    void seed(const Route& route);
    void improve();

private:
    Aim draw_aim(const Plan& plan, Random& random) const;
    double finish(Repacker& repacker, const Aim& aim) const;
    void anneal_apart(double seconds);
    void improve_together(double seconds);
    Plan best_plan() const { return campaign_.archive.entries().front().plan(ground_); }

    const Campaign& campaign_;
    const Ground& ground_;
    bool has_target_;
    double profit_value_; ///< for cttp, the trade-off at the target as last measured
};

SingleSearch::SingleSearch(const Campaign& campaign)
    : campaign_(campaign), ground_(campaign.ground),
      has_target_(campaign.request.kind == ProblemKind::cttp),
      profit_value_(ground_.within_reason(campaign.request.kind == ProblemKind::classic
                                              ? 1 / std::max(ground_.model.instance().rent, 1e-300)
                                              : ground_.usual_profit_value())) {}

Aim SingleSearch::draw_aim(const Plan& plan, Random& random) const {
    Aim aim{profit_value_, plan.profit(), 0, !ground_.packs};
    if (!has_target_)
        return aim;
    // Near the largest profit, almost any repacking loses the target.
    const bool tight = profit_value_ > 1e4 * ground_.usual_profit_value();
    aim.target = campaign_.request.target_profit;
    aim.keeps_items = random.chance(tight ? 0.7 : 0.05);
    if (plan.legs() < Annealer::long_tour)
        aim.stiffness = std::array{0.1, 0.3, 1.0, 5.0, Aim::rigid}[random.below(5)];
    return aim;
}

/// Packs the task's tour as well as possible for the request. Returns the trade-off there.
double SingleSearch::finish(Repacker& repacker, const Aim& aim) const {
    if (has_target_)
        return repacker.meet(campaign_.request.target_profit, aim.profit_value);
    repacker.repack(aim, true);
    return aim.profit_value;
}

void SingleSearch::seed(const Route& route) {
    const auto tours = tours_along(ground_, route, campaign_.schedule.random());
    const Plan best = best_plan();
    const double first_guess = profit_value_;
    std::vector<std::pair<Time, double>> outcomes(tours.size(), {HUGE_VAL, first_guess});
    const std::size_t lanes = campaign_.schedule.lanes();
    campaign_.round(0, [&](std::size_t lane, Archive& found, Effort& effort, Random& random) {
        for (std::size_t index = lane; index < tours.size() && !effort.stopped(); index += lanes) {
            const auto tour = std::span(tours).subspan(index, 1);
            const Aim aim{first_guess, best.profit(), 0, !ground_.packs};
            // A cttp probe starts with a full bag, since stops are more easily dropped than found.
            Task task{best_start(ground_, tour, has_target_ ? Aim{first_guess * 1e6} : aim,
                                 best.items(), effort),
                      found, effort, random};
            found.offer(task.plan);
            if (has_target_ && task.plan.profit() < campaign_.request.target_profit && index > 1)
                continue;
            Repacker repacker(task);
            const double value = finish(repacker, aim);
            outcomes[index] = {
                Aim{first_guess, campaign_.request.target_profit, Aim::rigid}.cost(task.plan),
                value};
        }
    });
    profit_value_ = std::ranges::min(outcomes).second;
    campaign_.report("Packing short tours");
}

void SingleSearch::anneal_apart(double seconds) {
    double measured = profit_value_;
    campaign_.round(seconds, [&](std::size_t lane, Archive& found, Effort& effort, Random& random) {
        Task task{best_plan(), found, effort, random};
        Repacker repacker(task);
        const Aim aim = draw_aim(task.plan, random);
        if (lane > 0 || campaign_.schedule.lanes() == 1)
            if (!campaign_.has_long_tours() &&
                random.chance(0.9 * (1 - campaign_.schedule.progress() / 2)))
                start_afresh(task, aim, campaign_.schedule.run());
        Annealer(task, repacker).anneal(aim, 1.0 * random.uniform(), 1);
        const double value = finish(repacker, aim);
        if (lane == 0)
            measured = value;
    });
    profit_value_ = std::sqrt(profit_value_) * std::sqrt(measured);
}

void SingleSearch::improve_together(double seconds) {
    const Plan start = best_plan();
    const Aim aim = draw_aim(start, campaign_.schedule.random());
    std::vector<Plan> plans(campaign_.schedule.lanes(), start);
    std::vector<Journal> journals(plans.size());
    campaign_.round(seconds, [&](std::size_t lane, Archive& found, Effort& effort, Random& random) {
        Task task{start, found, effort, random};
        Repacker repacker(task);
        repacker.repack(aim, false);
        Annealer(task, repacker).anneal(aim, 0, 1, &journals[lane]);
        plans[lane] = std::move(task.plan);
    });

    const auto leader =
        std::ranges::min_element(plans, {}, [&](const Plan& plan) { return aim.cost(plan); });
    Effort effort = campaign_.schedule.unlimited();
    Task task{*leader, campaign_.archive, effort, campaign_.schedule.random()};
    Repacker repacker(task);
    Annealer annealer(task, repacker);
    for (std::size_t lane = 0; lane < plans.size(); ++lane)
        if (&plans[lane] != &*leader)
            annealer.adopt(aim, journals[lane]);
    profit_value_ = finish(repacker, aim);
}

void SingleSearch::improve() {
    Schedule& schedule = campaign_.schedule;
    const auto size = static_cast<double>(ground_.locations.size());
    // Short rounds bring a good answer soon; long ones anneal deeper.
    const double longest =
        std::clamp(schedule.lane_seconds() / 20.0, size * 1e-5, size * size * 2e-5 + 0.001);
    for (double slice = size * 1e-5 + 2e-4; !schedule.over();
         slice = std::min(longest, slice * 1.3)) {
        if (campaign_.archive.entries().front().tour->size() > Annealer::long_tour)
            improve_together(std::min(slice, size * (has_target_ ? 4e-5 : 2e-5)));
        else
            anneal_apart(slice);
        campaign_.report("Improving the tour");
    }
}

} // namespace

void search_single(const Campaign& campaign, const Route& route) {
    SingleSearch search(campaign);
    search.seed(route);
    search.improve();
}

} // namespace ttp::search
