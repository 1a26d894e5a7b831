#include "solver/search/campaign.hpp"
#include "solver/search/starts.hpp"

namespace ttp::search {
namespace {

constexpr struct SingleTuning {
    /// A worth of profit this many times the usual means a target near the largest profit, where
    /// almost any repacking loses it.
    double tight_target = 1e4;
    double keeps_items_chance_if_tight = 0.7;
    double keeps_items_chance = 0.05;
    /// A soft target lets the search cross to other packings, and a rigid one polishes.
    std::array<double, 5> stiffnesses{0.1, 0.3, 1.0, 5.0, Aim::rigid};
    double full_bag_value = 1e6; ///< times the usual worth of profit, which takes all that fits
    double restart_chance = 0.9; ///< at first, and half of it at the end
    double hottest_start = 1;    ///< in average legs

    // The seconds of a round. Short rounds bring a good answer soon; long ones anneal deeper.
    double first_seconds = 2e-4;
    double least_seconds_per_location = 1e-5;
    double growth = 1.3;
    double fewest_rounds = 20;
    double most_seconds = 0.001;
    double most_seconds_per_pair = 2e-5;
    // Lanes that share one tour must meet before their moves stop fitting together.
    double shared_seconds_per_location = 2e-5;
    double shared_seconds_per_location_with_target = 4e-5; ///< meeting the target again is dear
} single_tuning;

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
    const bool tight = profit_value_ > single_tuning.tight_target * ground_.usual_profit_value();
    aim.target = campaign_.request.target_profit;
    aim.keeps_items = random.chance(tight ? single_tuning.keeps_items_chance_if_tight
                                          : single_tuning.keeps_items_chance);
    if (plan.legs() < long_tour)
        aim.stiffness = single_tuning.stiffnesses[random.below(single_tuning.stiffnesses.size())];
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
            Task task{
                best_start(ground_, tour,
                           has_target_ ? Aim{first_guess * single_tuning.full_bag_value} : aim,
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
                random.chance(single_tuning.restart_chance *
                              (1 - campaign_.schedule.progress() / 2)))
                start_afresh(task, aim, campaign_.schedule.run());
        Annealer(task, repacker).anneal(aim, single_tuning.hottest_start * random.uniform(), 1);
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
    const double least = size * single_tuning.least_seconds_per_location;
    const double longest =
        std::clamp(schedule.lane_seconds() / single_tuning.fewest_rounds, least,
                   size * size * single_tuning.most_seconds_per_pair + single_tuning.most_seconds);
    const double longest_shared =
        size * (has_target_ ? single_tuning.shared_seconds_per_location_with_target
                            : single_tuning.shared_seconds_per_location);
    for (double slice = least + single_tuning.first_seconds; !schedule.over();
         slice = std::min(longest, slice * single_tuning.growth)) {
        if (campaign_.archive.entries().front().tour->size() > long_tour)
            improve_together(std::min(slice, longest_shared));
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
