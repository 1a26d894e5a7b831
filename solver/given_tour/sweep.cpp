#include "solver/given_tour/sweep.hpp"

#include <iterator>
#include <tuple>
#include <utility>
#include <variant>

namespace ttp::given_tour {
namespace {

constexpr struct SweepTuning {
    std::size_t most_flips = 100'000'000; ///< 8 bytes each
    std::size_t most_labels = 1 << 19;    ///< one step with more would delay a stop
    double work_per_poll = 1e6;

    // In about nanoseconds.
    double item_work = 5;
    double travel_work = 5;
    double branch_work = 40;
} sweep_tuning;

/// A packing of the items met so far.
struct PartialPacking {
    Weight weight = 0;
    Profit profit = 0;
    Time time = 0;
    std::int32_t last_flip = -1;
    bool is_new = false;    ///< it flips the item in hand, which is not yet recorded
    bool owes_item = false; ///< it has taken nothing at a stop where it must
};

class Sweeper {
public:
    Sweeper(const SweepOrder& order, const Run& run)
        : order_(order), course_(order.course), prices_(order.prices), run_(run),
          surplus_ahead_(prices_.ceiling - prices_.base.front()),
          profit_ahead_(course_.total_profit) {}

    SweepOutcome finish(BestPackings& best) {
        double next_poll = 0;
        for (std::size_t index = 0; stop_ < course_.stops.size() && !labels_.empty(); ++stop_) {
            const Course::Stop& stop = course_.stops[stop_];
            for (PartialPacking& label : labels_)
                label.owes_item = stop.must_rob;
            drop_hopeless();
            for (; index < stop.end_of_items && !labels_.empty(); ++index) {
                if (outcome_.work >= next_poll) {
                    next_poll = outcome_.work + sweep_tuning.work_per_poll;
                    if (run_.should_stop() || flips_.size() > sweep_tuning.most_flips)
                        return {std::max(outcome_.lost_value, best_bound_), outcome_.work, false};
                }
                decide(course_.items[index]);
            }
            travel(stop);
        }
        offer_to(best);
        outcome_.has_room = order_.width < sweep_tuning.most_labels;
        return outcome_;
    }

private:
    struct Flip {
        ItemId item;
        std::int32_t before;
    };

    double value(const PartialPacking& label) const {
        return static_cast<double>(label.profit) - prices_.rent * label.time;
    }

    /// No packing that begins with the label is worth more.
    double bound(const PartialPacking& label) const {
        return value(label) - prices_.of_weight[stop_] * static_cast<double>(label.weight) +
               prices_.base[stop_] + surplus_ahead_;
    }

    /// The prices say whether an item is usually taken, and what doing otherwise loses. If every
    /// label would lose too much, the item costs next to no work.
    void decide(ItemId id) {
        const Item& item = course_.model.item(id);
        const double surplus = static_cast<double>(item.profit) -
                               prices_.of_weight[stop_] * static_cast<double>(item.weight);
        const double flipped_bound = best_bound_ - std::abs(surplus);
        const bool is_crowded = 2 * labels_.size() >= order_.width && std::abs(surplus) > spread_;
        const bool branches = flipped_bound >= order_.least_value && !is_crowded;
        if (!branches && flipped_bound >= order_.least_value)
            outcome_.lost_value = std::max(outcome_.lost_value, flipped_bound);
        if (branches)
            catch_up();
        if (surplus > 0) {
            usual_.push_back(id);
            surplus_ahead_ -= surplus;
        }
        profit_ahead_ -= item.profit;
        outcome_.work += sweep_tuning.item_work;
        if (branches)
            branch(id, surplus > 0);
        else if (surplus > 0)
            due_ = {due_.count + 1, due_.profit + item.profit, due_.weight + item.weight};
    }

    /// Gives every label the items that all of them take.
    void catch_up() {
        if (due_.count == 0)
            return;
        for (PartialPacking& label : labels_)
            label = taking(label, due_.profit, due_.weight);
        due_ = {};
        while (!labels_.empty() && labels_.back().weight > course_.heaviest)
            labels_.pop_back();
    }

    static PartialPacking taking(PartialPacking label, Profit profit, Weight weight) {
        label.profit += profit;
        label.weight += weight;
        label.owes_item = false;
        return label;
    }

    void branch(ItemId id, bool is_usual) {
        const Item& item = course_.model.item(id);
        outcome_.work += sweep_tuning.branch_work * static_cast<double>(labels_.size());
        with_.clear();
        for (PartialPacking& label : labels_) {
            label.is_new = !is_usual;
            if (label.weight + item.weight <= course_.heaviest)
                with_.push_back(taking(label, item.profit, item.weight));
            label.is_new = is_usual;
        }
        merged_.clear();
        std::ranges::merge(labels_, with_, std::back_inserter(merged_),
                           [](const PartialPacking& a, const PartialPacking& b) {
                               return std::tie(a.weight, b.profit) < std::tie(b.weight, a.profit);
                           });
        labels_.swap(merged_);
        drop_hopeless();
        drop_dominated();
        if (labels_.size() > order_.width)
            narrow();
        for (PartialPacking& label : labels_)
            if (std::exchange(label.is_new, false)) {
                flips_.push_back({id, label.last_flip});
                label.last_flip = static_cast<std::int32_t>(flips_.size() - 1);
            }
    }

    void drop_hopeless() {
        best_bound_ = -HUGE_VAL;
        std::erase_if(labels_, [this](const PartialPacking& label) {
            const double hope = bound(label);
            if (hope < order_.least_value || label.profit + profit_ahead_ < order_.least_profit)
                return true;
            best_bound_ = std::max(best_bound_, hope);
            return false;
        });
    }

    /// The labels ascend in weight, and a lighter bag is never slower.
    void drop_dominated() {
        rivals_.clear();
        double best_value = -HUGE_VAL;
        auto kept = labels_.begin();
        for (const PartialPacking& label : labels_) {
            const FrontPoint point{label.time, std::min(label.profit, order_.enough)};
            if (order_.only_value ? value(label) <= best_value : !rivals_.wants(point))
                continue;
            *kept++ = label;
            if (label.owes_item)
                continue;
            best_value = value(label);
            if (!order_.only_value)
                rivals_.offer(point, {});
        }
        labels_.erase(kept, labels_.end());
    }

    void narrow() {
        bounds_.resize(labels_.size());
        std::ranges::transform(labels_, bounds_.begin(),
                               [this](const PartialPacking& label) { return bound(label); });
        const auto cut = bounds_.begin() + static_cast<std::ptrdiff_t>(order_.width);
        std::ranges::nth_element(bounds_, cut, std::greater());
        // Of equal labels, evenly spaced weights stay.
        const auto room = static_cast<double>(std::count(bounds_.begin(), cut, *cut));
        const double share = room / static_cast<double>(std::ranges::count(bounds_, *cut));
        double credit = 0.5;
        std::erase_if(labels_, [&](const PartialPacking& label) {
            if (bound(label) != *cut)
                return bound(label) < *cut;
            credit += share;
            const bool stays = credit >= 1;
            credit -= stays ? 1 : 0;
            return !stays;
        });
        outcome_.lost_value = std::max(outcome_.lost_value, *cut);
        spread_ = best_bound_ - *cut;
    }

    void travel(const Course::Stop& stop) {
        catch_up();
        outcome_.work += sweep_tuning.travel_work * static_cast<double>(labels_.size());
        auto kept = labels_.begin();
        for (PartialPacking label : labels_) {
            const double slowdown = course_.model.f(label.weight);
            const Time soonest = label.time + slowdown * stop.ahead;
            label.time += slowdown * stop.onward;
            if (!label.owes_item && soonest * (1 - 1e-12) < order_.deadline)
                *kept++ = label;
        }
        labels_.erase(kept, labels_.end());
    }

    void offer_to(BestPackings& best) {
        std::ranges::sort(usual_);
        const auto usual = std::make_shared<const std::vector<ItemId>>(std::move(usual_));
        for (const PartialPacking& label : labels_) {
            if (!best.wants({label.time, label.profit}))
                continue;
            Packing packing{usual};
            for (std::int32_t flip = label.last_flip; flip >= 0; flip = flips_[flip].before)
                packing.flipped.push_back(flips_[flip].item);
            best.offer({label.time, label.profit}, std::move(packing));
        }
    }

    struct Due {
        int count = 0;
        Profit profit = 0;
        Weight weight = 0;
    };

    const SweepOrder& order_;
    const Course& course_;
    const Prices& prices_;
    const Run& run_;
    std::size_t stop_ = 0;
    double surplus_ahead_; ///< of the items still to be decided, and the margin
    Profit profit_ahead_;
    double best_bound_ = 0;
    double spread_ = HUGE_VAL; ///< from the best bound to the last one that was lost
    Due due_;
    std::vector<ItemId> usual_;
    std::vector<PartialPacking> labels_{PartialPacking()}; ///< ascending in weight
    std::vector<PartialPacking> with_;
    std::vector<PartialPacking> merged_;
    std::vector<double> bounds_;
    std::vector<Flip> flips_;
    exact::Frontier<std::monostate> rivals_{ProblemKind::pareto, 0};
    SweepOutcome outcome_;
};

} // namespace

std::vector<ItemId> Packing::items() const {
    std::vector<ItemId> flips = flipped;
    std::ranges::sort(flips);
    std::vector<ItemId> taken;
    std::ranges::set_symmetric_difference(*usual, flips, std::back_inserter(taken));
    return taken;
}

SweepOutcome sweep(const SweepOrder& order, BestPackings& best, const Run& run) {
    return Sweeper(order, run).finish(best);
}

} // namespace ttp::given_tour
