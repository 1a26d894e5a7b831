#include "solver/bounds/first_charges.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <utility>

namespace ttp::bounds {
namespace {

/// These only decide where an ascent begins.
constexpr struct ScheduleTuning {
    int levels = 24;          ///< of the load, at which a stop is tried
    int rounds = 10;          ///< of choosing the hauls and pricing their order
    double renewal = 0.4;     ///< of the prices in a round; more would make the choice swing
    double reward_range = 30; ///< times the last reward, either way
    double most_reward = 1e4; ///< times the mean; the sites may not reach the target
    int halvings = 9;
    double room_step = 2;       ///< of the capacity's price, in rewards, by the share of overload
    double shortest_leg = 1e-3; ///< of the mean, so that coincident sites have a ratio
    double time_per_bound = 1.1;
    double longest_stretch = 100;
    /// Real legs are longer than the shortest. At 0 no cycle gains, and at 1 the fees fit a tour.
    double leg_stretching = 0.4;
    double largest_overload = 0.1; ///< that counts in one round
} schedule_tuning;

class StopSchedule {
public:
    StopSchedule(const Relaxation& relaxation, Profit target)
        : relaxation_(relaxation), ticks_(relaxation.ticks), target_(static_cast<double>(target)),
          prices_(schedule_tuning.levels + 1) {
        measure_legs();
        for (int level = 0; level <= schedule_tuning.levels; ++level)
            slowdowns_.push_back(slowdown_at(ticks_at(level)));
    }

    Charges charges(double time) {
        const bool chooses = !relaxation_.sites.items_fixed;
        reward_ = chooses ? time / target_ : 0;
        most_reward_ = schedule_tuning.most_reward * reward_;
        double scheduled = 0;
        for (int round = 0; round < (chooses ? schedule_tuning.rounds : 1); ++round) {
            if (chooses)
                reach_target();
            scheduled = price_order(round == 0 ? 1 : schedule_tuning.renewal);
        }
        if (chooses)
            reach_target();
        // A real tour is slower than the schedule, and its profit is dearer by as much.
        const double stretch = scheduled > 0
                                   ? std::min(schedule_tuning.time_per_bound * time / scheduled,
                                              schedule_tuning.longest_stretch)
                                   : 1;
        reward_ *= stretch;
        room_price_ *= stretch;
        for (double& price : prices_)
            price *= stretch;
        for (double& leg : legs_)
            leg *= std::pow(stretch, schedule_tuning.leg_stretching);
        Charges charges{.reward = reward_};
        for (int site = 0; site < legs_.size(); ++site)
            charges.fee.push_back(best_at(site).gain);
        return charges;
    }

private:
    struct Job {
        int site = 0;
        const Haul* haul = nullptr;
        double gain = 0;
    };

    int ticks_at(int level) const { return level * ticks_.last() / schedule_tuning.levels; }
    double slowdown_at(int ticks) const {
        return relaxation_.slowdown(ticks_.least_load[std::min(ticks, ticks_.last())]);
    }

    void measure_legs() {
        const int count = relaxation_.sites.count();
        for (int site = 0; site < count; ++site) {
            std::array<Distance, 2> nearest{HUGE_VAL, HUGE_VAL};
            for (int other = 0; other < count; ++other)
                if (const Distance leg = relaxation_.distance(site, other);
                    other != site && leg < nearest[1])
                    nearest = {std::min(leg, nearest[0]), std::max(leg, nearest[0])};
            legs_.push_back(count > 2 ? std::midpoint(nearest[0], nearest[1]) : nearest[0]);
        }
        const Distance mean = std::accumulate(legs_.begin(), legs_.end(), 0.0) / count;
        for (Distance& leg : legs_)
            leg = std::max(leg, schedule_tuning.shortest_leg * mean);
    }

    /// The haul that gains the most at any level. There is none at the ends, or if none pays.
    Job best_at(int site) const {
        Job best{site};
        if (relaxation_.sites.is_an_end(site))
            return best;
        for (const Haul& haul : ticks_.hauls[site]) {
            double cost = HUGE_VAL;
            for (std::size_t level = 0; level < prices_.size(); ++level)
                cost =
                    std::min(cost, haul.ticks * prices_[level] + legs_[site] * slowdowns_[level]);
            const double gain =
                reward_ * static_cast<double>(haul.profit) - haul.ticks * room_price_ - cost;
            if (gain > best.gain || relaxation_.sites.items_fixed)
                best = {site, &haul, gain};
        }
        return best;
    }

    std::vector<Job> jobs() const {
        std::vector<Job> chosen;
        for (int site = 0; site < legs_.size(); ++site)
            if (const Job job = best_at(site); job.haul)
                chosen.push_back(job);
        return chosen;
    }

    void reach_target() {
        double low = reward_ / schedule_tuning.reward_range;
        double high = reward_ * schedule_tuning.reward_range;
        for (int halving = 0; halving < schedule_tuning.halvings; ++halving) {
            reward_ = std::sqrt(low) * std::sqrt(high);
            double profit = 0;
            for (const Job& job : jobs())
                profit += static_cast<double>(job.haul->profit);
            (profit < target_ ? low : high) = reward_;
        }
        reward_ = std::min(high, most_reward_);
    }

    /// Orders the jobs by Smith's rule, and returns their time. A tick costs what it adds to that.
    double price_order(double renewal) {
        std::vector<Job> order = jobs();
        std::ranges::stable_sort(order, std::greater(), [this](const Job& job) {
            return legs_[job.site] / job.haul->ticks;
        });
        std::vector<double> prices(prices_.size());
        double time = 0;
        int ticks = 0;
        for (const Job& job : order) {
            const int before = std::exchange(ticks, ticks + job.haul->ticks);
            time += legs_[job.site] * slowdown_at(ticks);
            for (int level = 0; level < prices.size() && ticks_at(level) < ticks; ++level)
                prices[level] +=
                    legs_[job.site] / job.haul->ticks *
                    (slowdown_at(ticks) - slowdown_at(std::max(before, ticks_at(level))));
        }
        for (std::size_t level = 0; level < prices.size(); ++level)
            prices_[level] += renewal * (prices[level] - prices_[level]);
        const double room = std::max(ticks_.last(), 1);
        if (target_ > 0)
            room_price_ =
                std::max(0.0, room_price_ + schedule_tuning.room_step * reward_ * target_ / room *
                                                std::clamp(ticks / room - 1,
                                                           -schedule_tuning.largest_overload,
                                                           schedule_tuning.largest_overload));
        return time;
    }

    const Relaxation& relaxation_;
    const Ticks& ticks_;
    double target_;
    std::vector<Distance> legs_;    ///< for each site
    std::vector<double> slowdowns_; ///< for each level
    std::vector<double> prices_;    ///< of a tick, for each level
    double room_price_ = 0;
    double reward_ = 0;
    double most_reward_ = 0;
};

} // namespace

Charges first_charges(const Relaxation& relaxation, Profit target, double time) {
    if (!relaxation.sites.items_fixed && target <= 0)
        return {.fee = std::vector<double>(relaxation.sites.count())};
    return StopSchedule(relaxation, target).charges(time);
}

} // namespace ttp::bounds
