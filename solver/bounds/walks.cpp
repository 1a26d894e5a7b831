#include "solver/bounds/walks.hpp"

#include "solver/bounds/budget.hpp"
#include "solver/bounds/walk_table.hpp"

#include <numeric>

namespace ttp::bounds {
namespace {

/// Turns one coordinate of a noisy subgradient into a steady direction of about unit size.
class Heading {
public:
    double follow(double gradient) {
        static const double b1 = 0.3, b2 = 0.05;
        weight_ += b2 * (1 - weight_);
        mean_ += b1 * (gradient - mean_);
        square_ += b2 * (gradient * gradient - square_);
        return mean_ / std::sqrt(square_ / weight_ + 1e-4);
    }

private:
    double weight_ = 0;
    double mean_ = 0;
    double square_ = 0;
};

/// Charges for sites that the cheapest walk robs too often, and rewards profit until it has enough.
class WalkAscent {
public:
    WalkAscent(const Sites& sites, const BallTree& balls, int resolution, Time unit, Proof& proof)
        : sites_(sites), proof_(proof), ticks_(sites, resolution), unit_(unit),
          relief_(sites.all_visited && !sites.items_fixed ? sites.model.f(0) : 0),
          base_time_(relief_ * proof.least_length(0)),
          table_(sites, ticks_, balls.order(), relief_, unit),
          rewards_{.fee = std::vector<double>(sites.count())}, headings_(sites.count()) {}

    void aim_at(Profit target, Budget budget, double first_step, const Run& run) {
        const int fewest = ticks_.fewest_for(target);
        if (fewest > ticks_.last())
            return;
        const double time = std::max((proof_.least_time(target) - base_time_) / unit_, 1e-3);
        if (target > 0 && rewards_.per_profit == 0)
            rewards_.per_profit = 1.5 * time / static_cast<double>(target);
        const double leg_time = time / expected_stops(fewest);
        while (!budget.is_spent()) {
            const std::optional<double> work = table_.fill(rewards_, run);
            if (!work)
                return;
            budget.spend(*work + work_around_table);
            const std::vector<int> ends = cheapest_ends();
            if (std::isinf(table_.cost(ends[fewest])))
                return;
            record(ends);
            const double step = first_step * std::pow(0.03, budget.progress());
            adjust(table_.walk(ends[fewest]), target, step, leg_time);
        }
    }

private:
    static constexpr double work_around_table = 20'000;

    double expected_stops(int ticks) const {
        double all_ticks = 1;
        for (const std::vector<Haul>& hauls : ticks_.hauls)
            all_ticks += hauls.empty() ? 0 : hauls.back().ticks;
        return 1 + sites_.count() * ticks / all_ticks;
    }

    /// For each count of ticks, the cheapest count to end on that is no smaller.
    std::vector<int> cheapest_ends() const {
        std::vector<int> ends(ticks_.last() + 1, ticks_.last());
        for (int ticks = ticks_.last() - 1; ticks >= 0; --ticks)
            ends[ticks] =
                table_.cost(ticks) < table_.cost(ends[ticks + 1]) ? ticks : ends[ticks + 1];
        return ends;
    }

    /// A tour is a walk that pays each fee at most once and earns the reward for its profit.
    void record(const std::vector<int>& ends) {
        double fees = 0;
        double magnitude = 1e-6;
        for (int site = 0; site < sites_.count(); ++site) {
            fees += rewards_.fee[site];
            magnitude += std::abs(rewards_.fee[site]);
        }
        if (!sites_.items_fixed)
            magnitude += rewards_.per_profit * static_cast<double>(ticks_.most_profit.back());
        // The table adds two single-precision terms for each stop.
        const double error = (sites_.count() + 4) * std::numeric_limits<float>::epsilon();
        const double scale = unit_ * (1 - error);
        for (Tangent& tangent : proof_.tangents) {
            const int fewest = ticks_.fewest_for(tangent.profit);
            if (fewest > ticks_.last() || std::isinf(table_.cost(ends[fewest])))
                break;
            const double reward = rewards_.per_profit * static_cast<double>(tangent.profit);
            const double cost = table_.cost(ends[fewest]) - fees + reward - error * magnitude;
            if (const Time time = base_time_ + cost * scale; time > tangent.time)
                tangent = {tangent.profit, time, rewards_.per_profit * scale};
        }
    }

    void adjust(const Walk& walk, Profit target, double step, double leg_time) {
        for (int site = 0; site < sites_.count(); ++site) {
            if (site == sites_.start)
                continue;
            double& fee = rewards_.fee[site];
            fee += step * leg_time * headings_[site].follow(walk.visits[site] - 1);
            if (!sites_.items_fixed)
                fee = std::max(fee, 0.0);
        }
        if (target > 0) {
            const double shortfall = 1 - walk.profit / static_cast<double>(target);
            rewards_.per_profit *= std::exp(0.3 * step * profit_heading_.follow(shortfall));
            // Past this, a profit that no walk reaches would drive the table to overflow.
            rewards_.per_profit = std::min(rewards_.per_profit, 1e9 / static_cast<double>(target));
        }
    }

    const Sites& sites_;
    Proof& proof_;
    Ticks ticks_;
    Time unit_;
    /// Walks cannot stop without collecting, so where tours do, f(0) · length is bounded apart.
    double relief_;
    Time base_time_;
    WalkTable table_;
    Rewards rewards_;
    std::vector<Heading> headings_;
    Heading profit_heading_;
};

} // namespace

void tighten_by_walks(const Sites& sites, const BallTree& balls, std::span<const Profit> targets,
                      WalkEffort effort, const Run& run, Proof& proof) {
    if (sites.count() < 2 || targets.empty() || run.should_stop())
        return;
    Time unit = proof.least_time(targets.back());
    if (unit == 0)
        unit = sites.distance(balls.order().front(), balls.order().back()) * sites.model.f(0);
    if (unit == 0)
        return;
    WalkAscent ascent(sites, balls, effort.resolution, unit, proof);
    const auto count = static_cast<double>(targets.size());
    for (std::size_t index = 0; index < targets.size(); ++index) {
        const Budget budget(run, 1 / (count - static_cast<double>(index)), effort.work / count);
        ascent.aim_at(targets[index], budget, index == 0 ? 0.5 : 0.3, run);
    }
}

} // namespace ttp::bounds
