#include "solver/closing/duals.hpp"

#include <cmath>

namespace ttp::closing {
namespace {

constexpr struct DualTuning {
    double pace_rate = 0.15;
    double steady_share = 0.3; ///< of mean to spread, above which a subgradient counts as steady
    double slowest_pace = 0.03;
    double fastest_pace = 100;
    double least_square = 1e-3;  ///< of a subgradient that says anything about the pace
    double shortfall_scale = 10; ///< makes its subgradient about as large as that of a visit
    double first_reward = 3; ///< times the mean time per profit, since the last profit is dearest
    double reward_step = 2;  ///< in its logarithm, for a step of the whole time
    double longest_reward_step = 0.3;
    double most_reward = 1e6; ///< times the first; a profit out of reach would drive it to overflow
    double exit_step = 2;     ///< of a fee's: an exit's price spans many stops
    double first_exit_step = 0.12; ///< of the cut's worth
    int steps_per_renewal = 3;
    /// Sums of doubles are trusted up to this share of the size of their terms.
    double rounding = 1e-12;
} dual_tuning;

} // namespace

void Duals::Paced::move(double gradient, double step, bool is_signed) {
    dual.move(gradient, step * pace);
    if (!is_signed && dual.value <= 0) {
        dual.value = 0;
        dual.mean = std::max(dual.mean, 0.0);
        return;
    }
    if (dual.square > dual_tuning.least_square * dual.weight) {
        const double steadiness = std::abs(dual.mean) / std::sqrt(dual.square / dual.weight);
        pace = std::clamp(
            pace * std::exp(dual_tuning.pace_rate * (steadiness - dual_tuning.steady_share)),
            dual_tuning.slowest_pace, dual_tuning.fastest_pace);
    }
}

Duals::Duals(const Network& network, std::span<const Stop> good_path, Time time)
    : network_(&network),
      needed_(static_cast<double>(std::max<Profit>(network.needed_profit(), 0))), whole_time_(time),
      fees_(network.count()), recent_(network.count()) {
    const double reward = needed_ > 0 ? dual_tuning.first_reward * whole_time_ / needed_ : 0;
    for (const std::vector<Haul>& hauls : network.hauls)
        usual_profit_.push_back(static_cast<double>(hauls.back().profit));
    for (const auto [site, haul] : good_path) {
        usual_profit_[site] = static_cast<double>(network.hauls[site][haul].profit);
        fees_[site].dual.value = reward * usual_profit_[site];
    }
}

Charges Duals::charges() const {
    const std::size_t count = fees_.size();
    Charges charges(count);
    if (needed_ > 0)
        charges.reward =
            dual_tuning.first_reward * whole_time_ / needed_ * std::exp(log_reward_.dual.value);
    for (std::size_t site = 0; site < count; ++site) {
        const double fee = fees_[site].dual.value;
        charges.fee[site] = fee;
        charges.allowance += fee;
        charges.magnitude +=
            std::abs(fee) +
            charges.reward * static_cast<double>(network_->hauls[site].back().profit);
    }
    for (const auto& [set, price] : cuts_) {
        if (price.dual.value > 0)
            set.charge(price.dual.value, charges.fee, charges.toll);
        charges.magnitude += 2 * price.dual.value * static_cast<double>(set.members.size());
    }
    for (const auto& [cut, price] : exits_)
        if (price.dual.value > 0) {
            charges.exits.push_back({cut, price.dual.value});
            charges.allowance -= price.dual.value;
            charges.magnitude += 2 * price.dual.value * cut.members.size();
        }
    std::ranges::stable_sort(charges.exits, {},
                             [](const Charges::Exit& exit) { return exit.cut.ticks; });
    return charges;
}

double Duals::offset(const Charges& charges) const {
    return charges.reward * needed_ - charges.allowance -
           dual_tuning.rounding * (charges.magnitude + whole_time_);
}

Time Duals::time_for(const Charges& charges, double cost) const {
    return cost + offset(charges);
}

double Duals::cost_for(const Charges& charges, Time time) const {
    return time - offset(charges);
}

void Duals::adjust(std::span<const Stop> walk, SiteSet required, double step, ExitFinder& finder) {
    std::vector<int> visits(fees_.size());
    std::vector<int> stops;
    for (const Stop stop : walk) {
        ++visits[stop.site];
        stops.push_back(stop.site);
    }
    if (needed_ > 0)
        adjust_reward(walk, visits, required, step);
    for (int site = 0; site < fees_.size(); ++site)
        fees_[site].move(visits[site] - 1, step, required.has(site));
    recent_.add(stops);
    const std::span<const Departure> departures = finder.add_walk(walk);
    if (++steps_ % dual_tuning.steps_per_renewal == 0) {
        renew_cuts(required);
        renew_exits(finder, step);
    }
    for (Exit& exit : exits_) {
        const auto count = std::ranges::count_if(
            departures, [&](const Departure& departure) { return departure.counts_for(exit.cut); });
        exit.price.move(static_cast<double>(1 - count), step * dual_tuning.exit_step, false);
    }
    std::vector<char> scratch(fees_.size());
    for (Cut& cut : cuts_)
        cut.price.move(cut.set.excess(stops, scratch), step, false);
}

/// A site with a fee is visited once whatever the reward is, so its fee follows the reward.
void Duals::adjust_reward(std::span<const Stop> walk, const std::vector<int>& visits,
                          SiteSet required, double step) {
    const auto has_fee = [&](int site) { return fees_[site].dual.value > 0 || required.has(site); };
    double shortfall = needed_;
    for (const auto [site, haul] : walk)
        shortfall -= static_cast<double>(network_->hauls[site][haul].profit);
    for (int site = 0; site < fees_.size(); ++site)
        shortfall += has_fee(site) ? (visits[site] - 1) * usual_profit_[site] : 0;
    const double before = std::exp(log_reward_.dual.value);
    const double longest = dual_tuning.longest_reward_step / log_reward_.pace;
    log_reward_.move(dual_tuning.shortfall_scale * shortfall / needed_,
                     std::min(dual_tuning.reward_step * step / whole_time_, longest), true);
    const double widest = std::log(dual_tuning.most_reward);
    log_reward_.dual.value = std::clamp(log_reward_.dual.value, -widest, widest);
    const double rise = dual_tuning.first_reward * whole_time_ / needed_ *
                        (std::exp(log_reward_.dual.value) - before);
    for (int site = 0; site < fees_.size(); ++site)
        if (has_fee(site))
            fees_[site].dual.value += rise * usual_profit_[site];
}

void Duals::renew_cuts(SiteSet required) {
    std::erase_if(cuts_, [](const Cut& cut) { return cut.price.dual.value == 0; });
    for (bounds::SubtourCut& cut : recent_.broken_cuts(steps_)) {
        const auto is_same = [&](const Cut& other) {
            return other.set.members == cut.members &&
                   (other.set.exempt == cut.exempt || required.has(other.set.exempt));
        };
        if (std::ranges::none_of(cuts_, is_same))
            cuts_.push_back({std::move(cut)});
    }
}

void Duals::renew_exits(ExitFinder& finder, double step) {
    std::erase_if(exits_, [](const Exit& exit) { return exit.price.dual.value == 0; });
    for (const ExitCut& cut : finder.broken_cuts(steps_ / dual_tuning.steps_per_renewal)) {
        const auto is_same = [&](const Exit& other) { return other.cut.members == cut.members; };
        if (step <= 0 || std::ranges::any_of(exits_, is_same))
            continue;
        const double pace = std::clamp(dual_tuning.first_exit_step * finder.worth_of(cut) / step,
                                       dual_tuning.slowest_pace, dual_tuning.fastest_pace);
        exits_.push_back({cut, {.pace = pace}});
    }
}

void Duals::recount_exits(const ExitFinder& finder) {
    for (Exit& exit : exits_)
        exit.cut.ticks = finder.least_ticks(exit.cut.members);
}

} // namespace ttp::closing
