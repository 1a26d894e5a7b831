#include "solver/bounds/plan.hpp"

namespace ttp::bounds {
namespace {

int within(double value, int low, int high) {
    return static_cast<int>(std::clamp<double>(value, low, high));
}

WalkEffort walk_effort(const Sites& sites, double seconds) {
    const double count = sites.count();
    if (count < 2)
        return {};
    // Where every item is collected, large walks need more steps than there is time for.
    if (sites.items_fixed ? count > 150 : count > 400 || sites.items.size() > 5'000)
        return {};
    const double work = std::min(count * std::min(count * 1e5, 2e6), seconds * 6e8);
    // A coarser scale loses less than an ascent that has too few steps.
    const double wanted_steps = sites.items.size() > 2 * count ? 120 : 60;
    const double affordable = work / wanted_steps / (count * (15 + count / 10));
    if (affordable < count / 2)
        return {};
    return {within(affordable, 32, within(6 * count, 256, 1'200)), work, 0.3 * work};
}

} // namespace

Plan plan_for(const Sites& sites, ProblemKind kind, const Run& run) {
    const double count = std::max(sites.count(), 1);
    const double seconds = run.should_stop() ? 0 : run.seconds_left().value_or(HUGE_VAL);
    const bool is_front = kind == ProblemKind::pareto || kind == ProblemKind::classic;
    const double items = static_cast<double>(sites.items.size());
    Plan plan;
    plan.levels = sites.items_fixed ? 1'024 : within(seconds * 3e3, 48, 512);
    plan.neighbours =
        within(std::min(std::clamp(40 * count, 1e4, 8e4), seconds * 3e5) / count, 10, 300);
    plan.tree_steps = within(1.2e7 / count, 20, within(10 * count, 50, 400));
    plan.moat_growths = within(5e6 / (count + items / 50), 8, 600);
    // A few moats prove more than Held–Karp does, and cost less than one of its spanning trees.
    plan.early_growths = seconds < 1e-4 * count ? plan.moat_growths : 0;
    plan.load_splits = sites.all_visited || (is_front && count < 120) ? 0 : 200;
    plan.walks = walk_effort(sites, seconds);
    plan.walk_targets = is_front ? (count < 120 && seconds > 0.05 ? 6 : 3) : 1;
    return plan;
}

} // namespace ttp::bounds
