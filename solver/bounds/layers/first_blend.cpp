#include "solver/bounds/layers/first_blend.hpp"

#include "solver/bounds/layers/knot_choice.hpp"
#include "solver/bounds/layers/tariff.hpp"

#include <cmath>

namespace ttp::bounds::layers {
namespace {

constexpr struct StartTuning {
    /// A good tour takes items that are near as well as light, so it ends heavier than it must.
    double likely_overload = 2;
    /// The least potential, in usual legs under no load. It keeps idle stops from just breaking
    /// even.
    double idle_potential = 0.6;
    double idle_slowdown = 2; ///< up to which, in f(0), that potential follows f
    double largest = 1e15;    ///< of any multiplier

    int halvings = 14;
    double range = 1e3; ///< of a bisection, either way from its guess
    std::size_t sampled_nodes = 300;
} start_tuning;

/// A schedule in which a stop takes a usual leg wherever it comes, and weight has a price at each
/// knot.
class Schedule {
public:
    Schedule(Blend& blend, double likely)
        : blend_(blend), nodes_(*blend.nodes), slowdowns_(blend.slowdowns()) {
        const Knots& knots = blend.knots;
        const auto slowdown_at = [&](double load) {
            const auto [gap, share] = knots.place(load);
            return std::lerp(slowdowns_[gap - 1], slowdowns_[gap], share);
        };
        double area = 0;
        for_each_gap({}, knots.place(likely), [&](int gap, double, double high) {
            area +=
                high * knots.width(gap) * std::lerp(slowdowns_[gap - 1], slowdowns_[gap], high / 2);
        });
        for (int knot = 0; knot < knots.count(); ++knot)
            delays_[knot] = blend.aim.stops *
                            std::max(slowdown_at(likely) - slowdowns_[knot], 0.0) /
                            std::max(area, 1e-100);
    }

    void set_multipliers() {
        const Aim& aim = blend_.aim;
        if (aim.rent > 0) {
            reward_ = 1 / (aim.rent * aim.time_unit());
            bisect(room_price_, reward_ * aim.profit_unit() / blend_.knots.last_load(),
                   [&] { return total().weight <= blend_.knots.last_load(); });
        } else if (!nodes_.sites.items_fixed) {
            bisect(reward_, aim.stops / aim.profit_unit(),
                   [&] { return total().profit >= nodes_.needed(aim.profit); });
        }
        const auto set = [](Multiplier& multiplier, double value) {
            multiplier.value = multiplier.mean =
                static_cast<float>(std::clamp(value, -start_tuning.largest, start_tuning.largest));
        };
        set(blend_.reward, reward_ * aim.profit_unit());
        for (int gap = 1; gap < blend_.knots.count(); ++gap) {
            set(blend_.prices[gap].low, price(gap - 1) * blend_.knots.width(gap));
            set(blend_.prices[gap].high, price(gap) * blend_.knots.width(gap));
        }
        for (const int node : nodes_.inner) {
            const double fee = best_at(node).first;
            set(blend_.fees[node], fee);
            for (int knot = 0; knot < blend_.knots.count(); ++knot) {
                const double potential =
                    std::max(best_at(node, knot).first - fee,
                             start_tuning.idle_potential * nodes_.usual_leg[node] *
                                 std::min(slowdowns_[knot],
                                          start_tuning.idle_slowdown * slowdowns_[0])) /
                    2;
                set(blend_.arriving[node][knot], potential);
                set(blend_.leaving[node][knot], potential);
            }
        }
    }

private:
    double price(int knot) const { return delays_[knot] + room_price_; }

    /// The gain of the best haul, before its leg.
    std::pair<double, Haul> best_at(int node, int knot) const {
        std::pair<double, Haul> best{-HUGE_VAL, {}};
        for (const Haul& haul : nodes_.hauls[node])
            if (const double gain = reward_ * haul.profit - price(knot) * haul.weight;
                gain > best.first)
                best = {gain, haul};
        return best;
    }

    std::pair<double, Haul> best_at(int node) const {
        std::pair<double, Haul> best{nodes_.sites.all_visited ? -HUGE_VAL : 0, {}};
        for (int knot = 0; knot < blend_.knots.count(); ++knot) {
            auto [gain, haul] = best_at(node, knot);
            gain -= nodes_.usual_leg[node] * slowdowns_[knot];
            if (gain > best.first)
                best = {gain, haul};
        }
        return best;
    }

    Haul total() const {
        const std::size_t stride = nodes_.inner.size() / start_tuning.sampled_nodes + 1;
        Haul sum;
        for (std::size_t index = 0; index < nodes_.inner.size(); index += stride) {
            const Haul haul = best_at(nodes_.inner[index]).second;
            sum = {sum.weight + haul.weight * static_cast<double>(stride),
                   sum.profit + haul.profit * static_cast<double>(stride)};
        }
        return sum;
    }

    /// Finds about the least value that is enough.
    template <class Enough>
    static void bisect(double& value, double guess, const Enough& is_enough) {
        double factor = start_tuning.range;
        value = guess;
        for (int halving = 0; halving < start_tuning.halvings; ++halving) {
            factor = std::sqrt(factor);
            value = is_enough() ? value / factor : value * factor;
        }
    }

    Blend& blend_;
    const Nodes& nodes_;
    std::vector<double> slowdowns_;
    KnotValues delays_{}; ///< what a unit of weight adds to the rest of the way
    double room_price_ = 0;
    double reward_ = 0;
};

} // namespace

Blend first_blend(const Nodes& nodes, Aim aim) {
    aim.stops = nodes.usual_stops(aim.profit);
    const double likely =
        std::max(std::min(start_tuning.likely_overload * nodes.least_final_load(aim.profit),
                          static_cast<double>(nodes.last_load)),
                 static_cast<double>(nodes.first_load) + 1);
    Blend blend(nodes, aim, first_knots(nodes, likely));
    Schedule(blend, likely).set_multipliers();
    return blend;
}

} // namespace ttp::bounds::layers
