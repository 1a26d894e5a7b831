#include "solver/bounds/plan.hpp"

namespace ttp::bounds {
namespace {

int within(double value, int low, int high) {
    return static_cast<int>(std::clamp<double>(value, low, high));
}

WalkEffort walk_effort(const Sites& sites, double seconds) {
    const double count = sites.count();
    if (count > 400 || (!sites.items_fixed && sites.items.size() > 5'000))
        return {};
    const double work = std::min(1 * count * std::min(count * 1e5, 2.4e6), seconds * 1e9);
    // A coarser scale loses less than an ascent that has too few steps.
    constexpr double wanted_steps = 60;
    const double work_per_tick = count * (15 + count / 10);
    const double affordable = work / wanted_steps / work_per_tick;
    if (affordable < count / 2)
        return {};
    return {static_cast<int>(within(affordable, 32, within(6 * count, 256, 1'200))), work};
}

} // namespace

Plan plan_for(const Sites& sites, ProblemKind kind, const Run& run) {
    const double count = std::max(sites.count(), 1);
    const double seconds = run.should_stop() ? 0 : run.seconds_left().value_or(HUGE_VAL);
    const bool is_front = kind == ProblemKind::pareto || kind == ProblemKind::classic;
    const double items = static_cast<double>(sites.items.size());
    Plan plan;
    plan.levels = sites.items_fixed ? 1'024 : within(seconds * 3e3, 48, 512);
    plan.neighbours = within(std::min(8e4, seconds * 3e5) / count, 10, 300);
    plan.tree_steps = within(1.2e7 / count, 20, within(10 * count, 50, 400));
    plan.moat_growths = within(8e6 / (count + items / 50), 8, 400);
    plan.walks = walk_effort(sites, seconds);
    plan.walk_targets = is_front ? static_cast<int>(count < 120 ? 6 : 3) : 1;
    return plan;
}

} // namespace ttp::bounds
