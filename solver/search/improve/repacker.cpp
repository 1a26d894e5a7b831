#include "solver/search/improve/repacker.hpp"

#include "solver/search/packing/threshold_packing.hpp"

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
    : task_(task), state_(task.state), spare_(state_),
      core_(state_, task.archive, task.effort, task.random), judge_(state_),
      search_(state_.data(), state_.route, judge_, task.effort) {}

LocalSearch<LoadJudge>& Repacker::tour_search() {
    search_.calibrate(state_.distance() / state_.legs(), state_.time() / state_.legs());
    return search_;
}

void Repacker::settle(std::span<const LocationId> locations) {
    for (const LocationId location : locations)
        search_.wake(location);
    tour_search().settle();
    task_.archive.offer(state_);
}

void Repacker::exchange(const Objective& objective, CorePacking::Size size, int rounds) {
    // On a long tour with a fixed set of stops, a repacking hardly changes what is best nearby.
    const bool settles = state_.data().chooses_stops || state_.legs() < long_tour;
    for (; rounds > 0 && !objective.keeps_items && !task_.effort.stopped() &&
           core_.improve(objective, size);
         --rounds)
        if (settles)
            settle(core_.touched());
}

void Repacker::touch_up(const Objective& objective) {
    exchange(objective, repacker_tuning.small_core, repacker_tuning.rounds);
}

void Repacker::repack(const Objective& objective, bool thorough) {
    if (objective.keeps_items)
        return;
    spare_ = state_;
    pack_by_threshold(state_, objective.profit_value, task_.effort);
    task_.archive.offer(state_);
    if (!(objective.cost(state_) < objective.cost(spare_)))
        state_ = spare_;
    CorePacking::Size size = repacker_tuning.large_core;
    size.offers = state_.legs() < long_tour ? repacker_tuning.offers_on_short_tours : 0;
    if (thorough)
        exchange(objective, size,
                 state_.data().chooses_stops ? repacker_tuning.rounds_when_choosing_stops
                                             : repacker_tuning.rounds);
    else
        touch_up(objective);
}

double Repacker::meet(const Objective& rigid) {
    double profit_value = rigid.profit_value;
    const State given = state_;
    std::array<std::optional<State>, 2> sides; // short of the kink, and past it
    std::array<double, 2> values{};
    double step = repacker_tuning.first_step;
    for (int probe = 0; probe < repacker_tuning.most_probes && !task_.effort.stopped(); ++probe) {
        state_ = given;
        repack({profit_value, rigid.target}, false);
        const int side = rigid.is_past(state_) ? 1 : 0;
        sides[side] = state_;
        values[side] = profit_value;
        if (sides[0] && sides[1] && values[1] < values[0] * (1 + 1.0 / state_.legs()))
            break;
        const double next = sides[1 - side] ? std::sqrt(values[0] * values[1])
                            : side == 0     ? profit_value * step
                                            : profit_value / step;
        step *= step;
        if (state_.data().within_reason(next) == profit_value)
            break;
        profit_value = state_.data().within_reason(next);
    }

    State best = given;
    for (const auto& side : {sides[0], sides[1], std::optional(given)}) {
        if (!side)
            continue;
        state_ = *side;
        exchange({profit_value, rigid.target, rigid.stiffness, false, rigid.deadline},
                 repacker_tuning.large_core, repacker_tuning.rounds_to_meet_target);
        if (rigid.cost(state_) < rigid.cost(best))
            best = state_;
    }
    state_ = std::move(best);
    return profit_value;
}

} // namespace ttp::search
