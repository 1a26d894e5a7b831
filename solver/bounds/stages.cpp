#include "solver/bounds/stages.hpp"

#include "solver/bounds/layers/layers.hpp"

namespace ttp::bounds {
namespace {

struct Range {
    int least;
    int most;
};

int within(double value, Range range) {
    return static_cast<int>(std::clamp<double>(value, range.least, range.most));
}

/// Each stage gets about the same work at any size, within the range where more of it helps.
constexpr struct StageTuning {
    int levels_for_fixed_items = 1'024; ///< one quota to ask, so levels are cheap
    double levels_per_second = 3e3;
    Range levels{48, 512};

    // Moats stop at the edges that are left out, so small maps keep nearly all of theirs.
    double edges_per_site = 40;
    double fewest_edges = 1e4;
    double most_edges = 8e4;
    double edges_per_second = 3e5;
    Range neighbours{10, 300};

    double tree_work = 1.2e7; ///< steps × sites
    int fewest_tree_steps = 20;
    double tree_steps_per_site = 10;
    Range useful_tree_steps{50, 400};

    double moat_work = 5e6;        ///< growths × sites
    double items_like_a_site = 50; ///< in the work of a growth
    Range moat_growths{8, 600};
    /// With less time than this, moats go first: a few prove more than Held–Karp does, and cost
    /// less than one of its spanning trees.
    double hurried_seconds_per_site = 1e-4;

    // Where layers follow, these stages matter mostly for the plot of D(W).
    int tree_steps_before_layers = 100;
    int moat_growths_before_layers = 150;

    int load_splits = 200;
    int small_front_sites = 120; ///< on fewer, walks bound a front better than load splits do
    double seconds_for_more_targets = 0.05;
    int small_front_targets = 6;
    int front_targets = 3;
    int budget_targets = 3; ///< each lowers the bound on the profit, and so the next target
} stage_tuning;

/// Work is in about nanoseconds.
constexpr struct WalkSizeTuning {
    std::size_t most_items = 5'000;
    double work_per_pair = 1e5;
    double most_work_per_site = 2e6;
    double work_per_second = 6e8;
    double search_share = 0.3; ///< besides, for the search that follows

    // A coarser scale of loads loses less than an ascent that has too few steps.
    double steps = 60;
    double steps_for_many_items = 120;
    double tick_work_per_site = 15;
    double pairs_per_unit_of_work = 10;
    int fewest_ticks = 32;
    double ticks_per_site = 6;
    Range useful_ticks{256, 1'500};
} walk_size_tuning;

WalkLimits walk_limits(const SiteData& sites, double seconds) {
    const WalkSizeTuning& tuning = walk_size_tuning;
    const double count = sites.count();
    if (count < 2 || count > most_walked_sites || sites.items.size() > tuning.most_items)
        return {};
    const double usual_work =
        count * std::min(count * tuning.work_per_pair, tuning.most_work_per_site);
    const double work = std::min(usual_work, seconds * tuning.work_per_second);
    const double steps =
        sites.items.size() > 2 * count ? tuning.steps_for_many_items : tuning.steps;
    const double tick_work =
        count * (tuning.tick_work_per_site + count / tuning.pairs_per_unit_of_work);
    const double affordable = work / steps / tick_work;
    if (affordable < count / 2)
        return {};
    const int useful = within(tuning.ticks_per_site * count, tuning.useful_ticks);
    return {within(affordable, {tuning.fewest_ticks, useful}), work, tuning.search_share * work};
}

constexpr struct LayerSizeTuning {
    int fewest_sites = 16; ///< on fewer, the search behind the walks is exact
    int most_sites = 20'000;
    std::size_t most_items = 300'000;
    int most_sites_unasked = 400;
    double work_per_site_unasked = 2e6;
    Range rounds{40, 400};
    Range front_rounds{45, 120};
    int front_targets = 5;
    int budget_targets = 2;
} layer_size_tuning;

LayerLimits layer_limits(const SiteData& sites, ProblemKind kind, std::optional<double> asked,
                         double seconds) {
    const LayerSizeTuning& tuning = layer_size_tuning;
    const int count = sites.count();
    if (count < tuning.fewest_sites || count > tuning.most_sites ||
        sites.items.size() > tuning.most_items ||
        (!asked && (count <= most_walked_sites || count > tuning.most_sites_unasked)))
        return {};
    const double work = asked.value_or(tuning.work_per_site_unasked * count);
    const double affordable = std::min(work, seconds * 1e9) / layers::round_work(sites);
    const Range rounds = kind == ProblemKind::pareto || kind == ProblemKind::budget
                             ? tuning.front_rounds
                             : tuning.rounds;
    const int wanted = kind == ProblemKind::pareto   ? tuning.front_targets
                       : kind == ProblemKind::budget ? tuning.budget_targets
                                                     : 1;
    const int targets = within(affordable / rounds.least, {0, wanted});
    return targets > 0 ? LayerLimits{rounds.most, work, targets} : LayerLimits();
}

} // namespace

Stages stages_for(const SiteData& sites, ProblemKind kind, std::optional<double> layer_work,
                  const Run& run) {
    const double count = std::max(sites.count(), 1);
    const double seconds = run.should_stop() ? 0 : run.seconds_left().value_or(HUGE_VAL);
    const bool is_front = kind == ProblemKind::pareto || kind == ProblemKind::classic;
    const double items = static_cast<double>(sites.items.size());
    const StageTuning& tuning = stage_tuning;
    const double edges =
        std::min(std::clamp(tuning.edges_per_site * count, tuning.fewest_edges, tuning.most_edges),
                 seconds * tuning.edges_per_second);
    const int useful_steps = within(tuning.tree_steps_per_site * count, tuning.useful_tree_steps);
    const bool is_small_front = is_front && count < tuning.small_front_sites;

    Stages stages;
    stages.levels = sites.items_fixed ? tuning.levels_for_fixed_items
                                      : within(seconds * tuning.levels_per_second, tuning.levels);
    stages.neighbours = within(edges / count, tuning.neighbours);
    stages.tree_steps = within(tuning.tree_work / count, {tuning.fewest_tree_steps, useful_steps});
    stages.moat_growths =
        within(tuning.moat_work / (count + items / tuning.items_like_a_site), tuning.moat_growths);
    stages.early_growths =
        seconds < tuning.hurried_seconds_per_site * count ? stages.moat_growths : 0;
    stages.load_splits = sites.all_visited || is_small_front ? 0 : tuning.load_splits;
    stages.walks = walk_limits(sites, seconds);
    stages.layers = layer_limits(sites, kind, layer_work, seconds);
    if (stages.layers.rounds > 0 && count > most_walked_sites) {
        stages.tree_steps = std::min(stages.tree_steps, tuning.tree_steps_before_layers);
        stages.moat_growths = std::min(stages.moat_growths, tuning.moat_growths_before_layers);
        stages.load_splits = is_front ? stages.load_splits : 0;
    }
    if (is_front)
        stages.walk_targets = is_small_front && seconds > tuning.seconds_for_more_targets
                                  ? tuning.small_front_targets
                                  : tuning.front_targets;
    if (kind == ProblemKind::budget)
        stages.walk_targets = tuning.budget_targets;
    return stages;
}

} // namespace ttp::bounds
