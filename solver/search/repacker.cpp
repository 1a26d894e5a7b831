#include "solver/search/repacker.hpp"

#include "solver/search/threshold_packing.hpp"

namespace ttp::search {
namespace {

constexpr struct RepackerTuning {
    CorePacking::Size small_core{12, 24, 2}; ///< runs after every step, so it must be cheap
    CorePacking::Size large_core{48, 128, 0};
    int offers_on_short_tours = 16; ///< on long ones, building a runner-up costs too much
    int rounds = 4;
    int rounds_when_choosing_stops = 40; ///< a round changes only stops that share no leg
    int rounds_to_meet_target = 20;

    // The search for the worth of profit at a target, which is usually near the last one found.
    double first_step = 1.05; ///< squared after each probe
    int most_probes = 16;
} repacker_tuning;

} // namespace

Repacker::Repacker(Task& task)
    : task_(task), plan_(task.plan), spare_(plan_),
      core_(plan_, task.archive, task.effort, task.random), judge_(plan_),
      search_(plan_.ground(), plan_.route, judge_, task.effort) {}

TourSearch<LoadJudge>& Repacker::tour_search() {
    search_.calibrate(plan_.distance() / plan_.legs(), plan_.time() / plan_.legs());
    return search_;
}

void Repacker::settle(std::span<const LocationId> locations) {
    for (const LocationId location : locations)
        search_.wake(location);
    tour_search().settle();
    task_.archive.offer(plan_);
}

void Repacker::exchange(const Aim& aim, CorePacking::Size size, int rounds) {
    // On a long tour with a fixed set of stops, a repacking hardly changes what is best nearby.
    const bool settles = plan_.ground().chooses_stops || plan_.legs() < long_tour;
    for (; rounds > 0 && !aim.keeps_items && !task_.effort.stopped() && core_.improve(aim, size);
         --rounds)
        if (settles)
            settle(core_.touched());
}

void Repacker::touch_up(const Aim& aim) {
    exchange(aim, repacker_tuning.small_core, repacker_tuning.rounds);
}

void Repacker::repack(const Aim& aim, bool thorough) {
    if (aim.keeps_items)
        return;
    spare_ = plan_;
    pack_by_threshold(plan_, aim.profit_value, task_.effort);
    task_.archive.offer(plan_);
    if (!(aim.cost(plan_) < aim.cost(spare_)))
        plan_ = spare_;
    CorePacking::Size size = repacker_tuning.large_core;
    size.offers = plan_.legs() < long_tour ? repacker_tuning.offers_on_short_tours : 0;
    if (thorough)
        exchange(aim, size,
                 plan_.ground().chooses_stops ? repacker_tuning.rounds_when_choosing_stops
                                              : repacker_tuning.rounds);
    else
        touch_up(aim);
}

double Repacker::meet(Profit target, double profit_value) {
    const Aim rigid{profit_value, target, Aim::rigid};
    const Plan given = plan_;
    std::array<std::optional<Plan>, 2> sides; // short of the target, and at or past it
    std::array<double, 2> values{};
    double step = repacker_tuning.first_step;
    for (int probe = 0; probe < repacker_tuning.most_probes && !task_.effort.stopped(); ++probe) {
        plan_ = given;
        repack({profit_value, target}, false);
        const int side = plan_.profit() < target ? 0 : 1;
        sides[side] = plan_;
        values[side] = profit_value;
        if (sides[0] && sides[1] && values[1] < values[0] * (1 + 1.0 / plan_.legs()))
            break;
        const double next = sides[1 - side] ? std::sqrt(values[0] * values[1])
                            : side == 0     ? profit_value * step
                                            : profit_value / step;
        step *= step;
        if (plan_.ground().within_reason(next) == profit_value)
            break;
        profit_value = plan_.ground().within_reason(next);
    }

    Plan best = given;
    for (const auto& side : {sides[0], sides[1], std::optional(given)}) {
        if (!side)
            continue;
        plan_ = *side;
        exchange({profit_value, target, Aim::rigid}, repacker_tuning.large_core,
                 repacker_tuning.rounds_to_meet_target);
        if (rigid.cost(plan_) < rigid.cost(best))
            best = plan_;
    }
    plan_ = std::move(best);
    return profit_value;
}

} // namespace ttp::search
