#include "solver/bounds/multipliers.hpp"

namespace ttp::bounds {
namespace {

constexpr struct MultiplierTuning {
    // Steps as in Adam: a running mean of the subgradient, over the root of its mean square.
    double mean_rate = 0.3;
    double square_rate = 0.05;
    double least_square = 1e-4;

    double first_reward = 1.5; ///< times the mean time per profit, since the last profit is dearest
    double reward_step = 0.3;  ///< of the others': the reward moves every walk at once
    double most_reward = 1e9;  ///< in all; a profit that no walk reaches would drive it to overflow

    // Cuts are sought in the running mean of recent walks.
    double newest_walk_share = 0.1;
    double forgotten = 1e-6; ///< smaller means become 0, before they sink into slow subnormals
    int steps_per_renewal = 5;
    double least_seed_visits = 0.2; ///< a cut around a site that walks avoid would gain nothing
    double least_violation = 0.15;
    std::size_t largest_set = 48; ///< a cut's tolls take time in its square
} multiplier_tuning;

/// The legs inside a set, less the stops at its members other than `exempt`.
int circling(const Walk& walk, const std::vector<char>& inside, int exempt) {
    int excess = 0;
    bool was_inside = false;
    for (const int stop : walk.stops) {
        excess += (stop == exempt ? 1 : 0) - (inside[stop] && !was_inside ? 1 : 0);
        was_inside = inside[stop];
    }
    return excess;
}

} // namespace

void Multipliers::Dual::move(double gradient, double step) {
    mean += multiplier_tuning.mean_rate * (gradient - mean);
    weight += multiplier_tuning.square_rate * (1 - weight);
    square += multiplier_tuning.square_rate * (gradient * gradient - square);
    value += step * mean / std::sqrt(square / weight + multiplier_tuning.least_square);
}

Multipliers::Multipliers(const SiteData& sites)
    : sites_(sites), visit_duals_(sites.count()), mean_visits_(sites.count()),
      mean_legs_(sites.count() * sites.count()) {}

void Multipliers::set_target(Profit target, double time, double stops) {
    if (target_ == 0 && target > 0)
        log_reward_.value =
            std::log(multiplier_tuning.first_reward * time / static_cast<double>(target));
    target_ = static_cast<double>(target);
    leg_time_ = time / stops;
    publish();
}

void Multipliers::adjust(const Walk& walk, double step) {
    std::vector<int> visits(sites_.count());
    for (const int stop : walk.stops)
        ++visits[stop];
    for (int site = 0; site < sites_.count(); ++site) {
        Dual& dual = visit_duals_[site];
        if (site != sites_.start)
            dual.move(visits[site] - 1, step * leg_time_);
        if (!sites_.items_fixed)
            dual.value = std::max(dual.value, 0.0);
    }
    if (target_ > 0) {
        log_reward_.move(1 - walk.profit / target_, multiplier_tuning.reward_step * step);
        log_reward_.value =
            std::min(log_reward_.value, std::log(multiplier_tuning.most_reward / target_));
    }
    remember(walk);
    if (++steps_ % multiplier_tuning.steps_per_renewal == 0)
        renew_cuts();
    std::vector<char> inside(sites_.count());

    for (Cut& cut : cuts_) {
        std::ranges::fill(inside, 0);
        for (const int member : cut.members)
            inside[member] = 1;
        cut.dual.move(circling(walk, inside, cut.exempt), step * leg_time_);
        cut.dual.value = std::max(cut.dual.value, 0.0);
    }
    publish();
}

void Multipliers::remember(const Walk& walk) {
    const double share = std::max(multiplier_tuning.newest_walk_share, 1.0 / (steps_ + 1));
    for (std::vector<double>* means : {&mean_visits_, &mean_legs_})
        for (double& mean : *means)
            mean = mean < multiplier_tuning.forgotten ? 0 : mean * (1 - share);
    for (std::size_t index = 0; index < walk.stops.size(); ++index) {
        const int stop = walk.stops[index];
        mean_visits_[stop] += share;
        if (index > 0) {
            mean_legs_[stop * sites_.count() + walk.stops[index - 1]] += share;
            mean_legs_[walk.stops[index - 1] * sites_.count() + stop] += share;
        }
    }
}

void Multipliers::renew_cuts() {
    std::erase_if(cuts_, [](const Cut& cut) { return cut.dual.value == 0; });
    std::vector<bool> covered(sites_.count());
    for (int turn = 0; turn < sites_.count(); ++turn) {
        const int seed = (turn + steps_) % sites_.count();
        if (covered[seed] || mean_visits_[seed] < multiplier_tuning.least_seed_visits)
            continue;
        const std::optional<Cut> cut = broken_cut_around(seed);
        if (!cut)
            continue;
        for (const int member : cut->members)
            covered[member] = true;
        const auto is_same = [&](const Cut& other) {
            return other.members == cut->members &&
                   (other.exempt == cut->exempt || sites_.items_fixed);
        };
        if (std::ranges::none_of(cuts_, is_same))
            cuts_.push_back(*cut);
    }
}

/// Grows a set by the site most tied to it, and keeps the size at which recent walks circled most.
std::optional<Multipliers::Cut> Multipliers::broken_cut_around(int seed) const {
    const int count = sites_.count();
    std::vector<double> ties(count);
    std::vector<int> members;
    double entries = 0;
    double worst = multiplier_tuning.least_violation;

    std::size_t best_size = 0;
    for (int next = seed; next >= 0 && members.size() < multiplier_tuning.largest_set;) {
        const int joined = next;
        members.push_back(joined);
        entries += mean_visits_[joined] - ties[joined];
        ties[joined] = -HUGE_VAL;
        if (const double broken = std::min(mean_visits_[seed], 1.0) - entries; broken > worst) {
            worst = broken;
            best_size = members.size();
        }
        next = -1;
        double strongest = -HUGE_VAL;
        for (int site = 0; site < count; ++site) {
            ties[site] += mean_legs_[joined * count + site];
            const double strength = ties[site] - mean_visits_[site] / 2;
            if (ties[site] > 0 && strength > strongest) {
                strongest = strength;
                next = site;
            }
        }
    }
    if (best_size == 0)
        return std::nullopt;
    members.resize(best_size);
    std::ranges::sort(members);
    return Cut{std::move(members), seed};
}

void Multipliers::publish() {
    const int count = sites_.count();
    charges_ = {.reward = target_ > 0 ? std::exp(log_reward_.value) : 0,
                .toll = std::vector<double>(count * count)};
    for (const Dual& dual : visit_duals_) {
        charges_.fee.push_back(dual.value);
        charges_.allowance += dual.value;
        charges_.magnitude += std::abs(dual.value);
    }
    for (const auto& [members, exempt, dual] : cuts_) {
        for (const int member : members) {
            charges_.fee[member] -= member == exempt ? 0 : dual.value;
            for (const int other : members)
                charges_.toll[member * count + other] += dual.value;
        }
        charges_.magnitude += 2 * dual.value * static_cast<double>(members.size());
    }
}

} // namespace ttp::bounds
