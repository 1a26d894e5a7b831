#include "solver/bounds/multipliers.hpp"

namespace ttp::bounds {
namespace {

constexpr struct MultiplierTuning {
    // Steps as in Adam: a running mean of the subgradient, over the root of its mean square.
    double mean_rate = 0.3;
    double square_rate = 0.05;
    double least_square = 1e-4;

    double reward_step = 0.3; ///< of the others': the reward moves every walk at once
    double most_reward = 1e9; ///< in all; a profit that no walk reaches would drive it to overflow

    int steps_per_renewal = 5; ///< of the cuts
} multiplier_tuning;

} // namespace

void Dual::move(double gradient, double step) {
    mean += multiplier_tuning.mean_rate * (gradient - mean);
    weight += multiplier_tuning.square_rate * (1 - weight);
    square += multiplier_tuning.square_rate * (gradient * gradient - square);
    value += step * mean / std::sqrt(square / weight + multiplier_tuning.least_square);
}

Multipliers::Multipliers(const SiteData& sites)
    : sites_(sites), visit_duals_(sites.count()), recent_(sites.count()) {}

void Multipliers::set_scale(Profit target, double leg_time) {
    target_ = static_cast<double>(target);
    leg_time_ = leg_time;
}

void Multipliers::begin_with(const Charges& charges) {
    for (int site = 0; site < sites_.count(); ++site)
        visit_duals_[site] = {charges.fee[site]};
    if (charges.reward > 0)
        log_reward_ = {std::log(charges.reward)};
    cuts_.clear();
    publish();
}

void Multipliers::adjust(const Walk& walk, double step) {
    std::vector<int> visits(sites_.count());
    for (const int stop : walk.stops)
        ++visits[stop];
    for (int site = 0; site < sites_.count(); ++site) {
        Dual& dual = visit_duals_[site];
        if (!sites_.is_an_end(site))
            dual.move(visits[site] - 1, step * leg_time_);
        if (!sites_.items_fixed)
            dual.value = std::max(dual.value, 0.0);
    }
    if (target_ > 0) {
        log_reward_.move(1 - walk.profit / target_, multiplier_tuning.reward_step * step);
        log_reward_.value =
            std::min(log_reward_.value, std::log(multiplier_tuning.most_reward / target_));
    }
    recent_.add(walk.stops);
    if (++steps_ % multiplier_tuning.steps_per_renewal == 0)
        renew_cuts();
    std::vector<char> inside(sites_.count());
    for (Cut& cut : cuts_) {
        cut.dual.move(cut.set.excess(walk.stops, inside), step * leg_time_);
        cut.dual.value = std::max(cut.dual.value, 0.0);
    }
    publish();
}

void Multipliers::renew_cuts() {
    std::erase_if(cuts_, [](const Cut& cut) { return cut.dual.value == 0; });
    for (SubtourCut& cut : recent_.broken_cuts(steps_)) {
        const auto is_same = [&](const Cut& other) {
            return other.set.members == cut.members &&
                   (other.set.exempt == cut.exempt || sites_.items_fixed);
        };
        if (std::ranges::none_of(cuts_, is_same))
            cuts_.push_back({std::move(cut)});
    }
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
    for (const auto& [set, dual] : cuts_) {
        set.charge(dual.value, charges_.fee, charges_.toll);
        charges_.magnitude += 2 * dual.value * static_cast<double>(set.members.size());
    }
}

} // namespace ttp::bounds
