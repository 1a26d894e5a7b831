#include "solver/bounds/walks.hpp"

#include "solver/bounds/best_first.hpp"
#include "solver/bounds/first_charges.hpp"
#include "solver/bounds/multipliers.hpp"

#include <numeric>
#include <utility>

namespace ttp::bounds {
namespace {

static_assert(most_walked_sites <= most_searched_sites);

constexpr struct WalkTuning {
    double first_step = 0.15;
    double first_step_from_neighbour = 0.08;
    double neighbouring = 0.1; ///< a target within this share of the last keeps its multipliers
    double last_step = 0.08;   ///< of the first
    double least_time = 1e-3;  ///< in the relaxation's unit; steps are scaled by it

    // Of adjusting the multipliers, in about nanoseconds.
    double step_work = 20'000;
    double step_work_per_pair = 10;
} walk_tuning;

/// Every filling of the table bounds every profit, whatever the charges are.
class WalkAscent {
public:
    WalkAscent(const Relaxation& relaxation, const BallTree& balls, const Run& run, Proof& proof)
        : relaxation_(relaxation), sites_(relaxation.sites), ticks_(relaxation.ticks), run_(run),
          proof_(proof), base_time_(relaxation.relief * proof.least_length(proof.reaching(0))),
          table_(relaxation, balls.order()), multipliers_(sites_) {}

    /// Returns the charges that proved the most for the target, if any walk reaches it.
    std::optional<Charges> ascend(Profit target, StageBudget budget) {
        const int fewest = ticks_.fewest_for(target);
        if (fewest > ticks_.last())
            return std::nullopt;
        const double time = std::max((proof_.least_time(target) - base_time_) / relaxation_.unit,
                                     walk_tuning.least_time);
        multipliers_.set_scale(target, time / expected_stops(fewest));
        const auto change = static_cast<double>(target - std::exchange(last_target_, target));
        const bool goes_on =
            std::exchange(has_begun_, true) &&
            std::abs(change) <= walk_tuning.neighbouring * static_cast<double>(target);
        if (!goes_on)
            multipliers_.begin_with(first_charges(relaxation_, target, time));
        const double first_step =
            goes_on ? walk_tuning.first_step_from_neighbour : walk_tuning.first_step;
        std::optional<Charges> best;
        Time best_time = -HUGE_VAL;
        while (!budget.is_spent()) {
            const Charges& charges = multipliers_.charges();
            const std::optional<double> work = table_.fill(charges, run_);
            if (!work)
                break;
            budget.spend(*work + walk_tuning.step_work +
                         walk_tuning.step_work_per_pair * sites_.count() * sites_.count());
            const std::vector<int> ends = cheapest_ends();
            const double cost = table_.cost(ends[fewest]);
            if (std::isinf(cost))
                break;
            raise_tangents(charges, ends);
            if (const Time proven = tangent(charges, target, cost).time; proven > best_time) {
                best_time = proven;
                best = charges;
            }
            const double step = first_step * std::pow(walk_tuning.last_step, budget.progress());
            multipliers_.adjust(table_.walk(ends[fewest]), step);
        }
        return best;
    }

    void search(const Charges& charges, Profit low, Profit high, const StageBudget& budget) {
        if (budget.is_spent() || !table_.fill_backwards(charges, ticks_.fewest_for(low), run_))
            return;
        auto [seen, cost_of_others] = search_tours(relaxation_, table_, charges, low, high, budget);
        for (FrontPoint& point : seen)
            point.time = base_time_ + point.time * relaxation_.unit * (1 - rounding_margin);
        proof_.searches.push_back({std::move(seen), tangent(charges, low, cost_of_others)});
        proof_.searches.back().others.source = Source::search;
    }

private:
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

    /// What follows if every tour with this profit costs at least so much under the charges.
    Tangent tangent(const Charges& charges, Profit profit, double cost) const {
        // The table rounds two sums to single precision at each stop.
        const double error = (sites_.count() + 6.0) * std::numeric_limits<float>::epsilon();
        const Profit most = sites_.items_fixed ? 0 : ticks_.most_profit.back();
        const double magnitude =
            1e-6 + charges.magnitude + charges.reward * static_cast<double>(most);
        const double time = cost - charges.allowance + charges.reward * static_cast<double>(profit);
        const double scale = relaxation_.unit * (1 - error);
        return {profit, base_time_ + (time - error * magnitude) * scale, charges.reward * scale};
    }

    void raise_tangents(const Charges& charges, const std::vector<int>& ends) {
        for (Tangent& known : proof_.tangents) {
            const int fewest = ticks_.fewest_for(known.profit);
            if (fewest > ticks_.last() || std::isinf(table_.cost(ends[fewest])))
                return;
            const Tangent found = tangent(charges, known.profit, table_.cost(ends[fewest]));
            if (found.time > known.time)
                known = found;
        }
    }

    const Relaxation& relaxation_;
    const SiteData& sites_;
    const Ticks& ticks_;
    const Run& run_;
    Proof& proof_;
    Time base_time_; ///< what the relaxation's relief leaves out
    WalkTable table_;
    Multipliers multipliers_;
    bool has_begun_ = false;
    Profit last_target_ = 0;
};

} // namespace

void tighten_by_walks(const SiteData& sites, const BallTree& balls, const Targets& targets,
                      WalkLimits limits, const Run& run, Proof& proof) {
    const Time unit = proof.typical_time(sites, targets.at(targets.count - 1));
    if (unit == 0 || sites.count() > most_walked_sites || run.should_stop())
        return;
    const Relaxation relaxation(sites, limits.resolution, unit);
    WalkAscent ascent(relaxation, balls, run, proof);
    const auto count = static_cast<double>(targets.count);
    const double ascent_share = limits.work / (limits.work + limits.search_work);
    for (std::size_t index = 0; index < targets.count; ++index) {
        const double turns_left = count - static_cast<double>(index);
        const Profit target = targets.at(index);
        const std::optional<Charges> charges =
            ascent.ascend(target, {run, ascent_share / turns_left, limits.work / count});
        const bool is_last = index + 1 == targets.count;
        if (!charges || limits.search_work == 0 || !(is_last || targets.span_front))
            continue;
        const Profit low = !targets.span_front ? target
                           : index > 0         ? std::midpoint(targets.at(index - 1), target)
                                               : 0;
        const Profit high = is_last ? target : std::midpoint(target, targets.at(index + 1));
        ascent.search(
            *charges, low, high,
            {run, (1 - ascent_share) / (turns_left - ascent_share), limits.search_work / count});
    }
}

} // namespace ttp::bounds
