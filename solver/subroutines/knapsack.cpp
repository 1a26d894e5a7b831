#include "solver/subroutines/knapsack.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <numeric>

// An expanding-core dynamic programme, after Pisinger's minknap and combo. It starts from the
// greedy packing and lets items change sides one by one, those nearest the break item first.

namespace ttp::subroutines {
namespace {

struct RatedItem {
    double ratio = 0; ///< profit per unit of weight
    Profit profit = 0;
    Weight weight = 0;
    ItemId id = 0;
};

constexpr auto richer_first = [](const RatedItem& a, const RatedItem& b) {
    return a.ratio > b.ratio || (a.ratio == b.ratio && a.id < b.id);
};

/// Moves to the front the items that the greedy packing takes before the first that does not fit,
/// and puts that break item after them. Takes linear time. Not all the items may fit.
std::size_t split_at_break(std::span<RatedItem> items, Weight room) {
    auto low = items.begin();
    for (auto high = items.end(); high - low > 1;) {
        const auto middle = low + (high - low) / 2;
        std::nth_element(low, middle, high, richer_first);
        Weight weight = 0;
        for (auto item = low; item != middle; ++item)
            weight += item->weight;
        if (weight > room) {
            high = middle;
        } else {
            room -= weight;
            low = middle;
        }
    }
    return low - items.begin();
}

/// The items on one side of the break that have yet to enter the core. They are sorted only as far
/// as they are needed.
struct Flank {
    std::span<RatedItem> items;
    std::int64_t sign = 1; ///< +1 if changing sides adds the item, −1 if it removes the item
    std::size_t sorted = 0;
    std::size_t batch = 64; ///< how many to sort next; most cores are smaller than the first
    static constexpr std::size_t batch_growth = 4;
};

/// A packing, as its difference from the greedy one.
struct CoreState {
    Weight weight = 0;
    Profit profit = 0;
    std::uint64_t changed = 0; ///< a bit for each of the latest 64 core items
    std::size_t earlier = 0;   ///< the saved state that holds the 64 before them
};

class CoreSearch {
public:
    CoreSearch(std::span<RatedItem> items, Weight capacity)
        : items_(items), capacity_(capacity), taken_(split_at_break(items, capacity)),
          break_ratio_(items[taken_].ratio) {
        for (const RatedItem& item : items.first(taken_)) {
            greedy_.weight += item.weight;
            greedy_.profit += item.profit;
        }
        best_ = greedy_;
        states_ = {greedy_};
        flanks_ = {Flank{items.subspan(taken_), 1}, Flank{items.first(taken_), -1}};
        for (const RatedItem& item : items)
            margin_ += 2e-15 * static_cast<double>(item.profit);
        bound_ = rounded_bound();
    }

    void improve(Profit enough, const Run& run) {
        // In states. A hard knapsack must not hold up a run.
        constexpr std::size_t most_work = 40'000'000;
        constexpr std::size_t most_states = 1 << 19; // at once, so that a step stays short
        constexpr std::size_t work_per_poll = 10'000;
        std::size_t next_pairing = 0;
        std::size_t next_poll = 0;
        for (std::size_t turn = 0; best_.profit < std::min(enough, bound_); ++turn) {
            if (states_.empty() || (flanks_[0].items.empty() && flanks_[1].items.empty())) {
                bound_ = best_.profit;
                return;
            }
            const bool spent = work_ > most_work || states_.size() > most_states;
            if (work_ >= next_pairing || spent) {
                pair_with_outside_items();
                next_pairing = 2 * work_ + flanks_[0].items.size() + flanks_[1].items.size();
            }
            if (spent || (work_ >= next_poll && run.should_stop()))
                return;
            if (work_ >= next_poll)
                next_poll = work_ + work_per_poll;
            if (best_.profit < std::min(enough, bound_))
                widen(flanks_[turn % 2]);
        }
    }

    Profit profit() const { return best_.profit; }
    Profit bound() const { return bound_; }

    void mark_packed(std::vector<bool>& packed) const {
        for (const RatedItem& item : items_.first(taken_))
            packed[item.id] = true;
        if (best_extra_)
            packed[*best_extra_].flip();
        CoreState state = best_;
        for (std::size_t page = best_page_ + 1; page-- > 0; state = saved_[state.earlier])
            for (std::uint64_t bits = state.changed; bits != 0; bits &= bits - 1)
                packed[core_[64 * page + std::countr_zero(bits)]].flip();
    }

private:
    /// The fractional bound, rounded down to what sums of these items can be. In strongly
    /// correlated instances, profit − weight comes in large steps, and that closes the gap.
    Profit rounded_bound() const {
        Profit profit_step = 0;
        Profit surplus_step = 0;
        for (const RatedItem& item : items_) {
            if (profit_step != 1)
                profit_step = std::gcd(profit_step, item.profit);
            if (surplus_step != 1)
                surplus_step = std::gcd(surplus_step, item.profit - item.weight);
        }
        const double fraction = static_cast<double>(capacity_ - greedy_.weight) * break_ratio_;
        Profit bound = greedy_.profit + static_cast<Profit>(fraction + margin_);
        if (surplus_step > 1 && items_[taken_].profit > items_[taken_].weight && bound > capacity_)
            bound -= (bound - capacity_) % surplus_step;
        return bound - bound % profit_step;
    }

    /// Whether a packing could beat the best if its spare room were worth `ratio` a unit.
    bool promising(Weight weight, Profit profit, double ratio) const {
        return static_cast<double>(capacity_ - weight) * ratio + margin_ >=
               static_cast<double>(best_.profit + 1 - profit);
    }

    bool may_change_sides(const RatedItem& item, std::int64_t sign) const {
        return promising(greedy_.weight + sign * item.weight, greedy_.profit + sign * item.profit,
                         break_ratio_);
    }

    /// The flank's item nearest the break, or null.
    const RatedItem* nearest(Flank& flank) const {
        if (flank.sorted == 0) {
            const auto open_end =
                std::partition(flank.items.begin(), flank.items.end(), [&](const RatedItem& item) {
                    return may_change_sides(item, flank.sign);
                });
            flank.items = {flank.items.begin(), open_end};
            flank.sorted = std::min(flank.batch, flank.items.size());
            flank.batch *= Flank::batch_growth;
            const auto nearer = [&](const RatedItem& a, const RatedItem& b) {
                return flank.sign > 0 ? richer_first(a, b) : richer_first(b, a);
            };
            const auto sorted_end = flank.items.begin() + static_cast<std::ptrdiff_t>(flank.sorted);
            std::nth_element(flank.items.begin(), sorted_end, flank.items.end(), nearer);
            std::sort(flank.items.begin(), sorted_end, nearer);
        }
        return flank.items.empty() ? nullptr : flank.items.data();
    }

    void widen(Flank& flank) {
        const RatedItem* next = nearest(flank);
        if (!next)
            return;
        const RatedItem item = *next;
        flank.items = flank.items.subspan(1);
        --flank.sorted;
        ++work_;
        if (!may_change_sides(item, flank.sign))
            return;
        if (!core_.empty() && core_.size() % 64 == 0)
            turn_page();
        core_.push_back(item.id);
        merge_with(flank.sign * item.weight, flank.sign * item.profit);
    }

    void turn_page() {
        for (CoreState& state : states_) {
            saved_.push_back(state);
            state.changed = 0;
            state.earlier = saved_.size() - 1;
        }
        ++page_;
    }

    /// Merges the states with their copies in which the latest core item has changed sides.
    void merge_with(Weight weight, Profit profit) {
        const RatedItem* addable = nearest(flanks_[0]);
        const RatedItem* removable = nearest(flanks_[1]);
        const double gain = addable ? addable->ratio : 0;
        const double loss = removable ? removable->ratio : HUGE_VAL;
        const std::uint64_t bit = std::uint64_t{1} << ((core_.size() - 1) % 64);
        merged_.clear();
        Profit richest = -1;
        const auto keep = [&](const CoreState& state) {
            if (state.profit <= richest)
                return;
            richest = state.profit;
            const bool fits = state.weight <= capacity_;
            if (fits && state.profit > best_.profit)
                record(state, {});
            if (!promising(state.weight, state.profit, fits ? gain : loss))
                return;
            if (!merged_.empty() && merged_.back().weight == state.weight)
                merged_.pop_back();
            merged_.push_back(state);
        };
        auto plain = states_.begin();
        for (const CoreState& state : states_) {
            for (; plain != states_.end() && plain->weight <= state.weight + weight; ++plain)
                keep(*plain);
            keep(
                {state.weight + weight, state.profit + profit, state.changed | bit, state.earlier});
        }
        std::for_each(plain, states_.end(), keep);
        work_ += states_.size();
        states_.swap(merged_);
    }

    /// Tries each item outside the core with the state that suits it best. This finds a packing
    /// that fills the bag exactly long before the core would reach that item.
    void pair_with_outside_items() {
        for (const Flank& flank : flanks_)
            for (const RatedItem& item : flank.items) {
                const auto heavier = std::ranges::upper_bound(
                    states_, capacity_ - flank.sign * item.weight, {}, &CoreState::weight);
                if (heavier == states_.begin())
                    continue;
                CoreState state = *std::prev(heavier);
                state.profit += flank.sign * item.profit;
                if (state.profit > best_.profit)
                    record(state, item.id);
            }
    }

    void record(const CoreState& state, std::optional<ItemId> extra) {
        best_ = state;
        best_page_ = page_;
        best_extra_ = extra;
    }

    std::span<RatedItem> items_;
    Weight capacity_;
    std::size_t taken_; ///< how many items the greedy packing takes
    double break_ratio_;
    double margin_ = 0; ///< covers all rounding in the ratios
    Profit bound_ = 0;
    std::size_t work_ = 0;
    std::array<Flank, 2> flanks_;
    std::vector<ItemId> core_;
    std::size_t page_ = 0;
    std::vector<CoreState> states_; ///< ascending in weight and in profit
    std::vector<CoreState> merged_;
    std::vector<CoreState> saved_ = {CoreState{}};
    CoreState greedy_;
    CoreState best_;
    std::size_t best_page_ = 0;
    std::optional<ItemId> best_extra_; ///< an item outside the core that changes sides too
};

} // namespace

Packing best_packing(std::span<const Item> items, Weight capacity, const Run& run,
                     std::optional<Profit> enough) {
    Packing packing;
    std::vector<bool> packed(items.size());
    std::vector<RatedItem> open;
    open.reserve(items.size());
    Weight total_weight = 0;
    Profit total_profit = 0;
    Weight weight_step = 0;
    for (ItemId id = 0; id < items.size(); ++id) {
        const auto [location, profit, weight] = items[id];
        if (profit == 0 || weight > capacity)
            continue;
        if (weight == 0) {
            packed[id] = true;
            packing.profit += profit;
            continue;
        }
        open.push_back(
            {static_cast<double>(profit) / static_cast<double>(weight), profit, weight, id});
        total_weight += weight;
        total_profit += profit;
        if (weight_step != 1)
            weight_step = std::gcd(weight_step, weight);
    }

    if (total_weight <= capacity || open.empty()) {
        for (const RatedItem& item : open)
            packed[item.id] = true;
        packing.upper_bound = packing.profit += total_profit;
    } else {
        CoreSearch search(open, capacity - capacity % weight_step);
        search.improve(enough ? *enough - packing.profit : total_profit, run);
        search.mark_packed(packed);
        packing.upper_bound = packing.profit + search.bound();
        packing.profit += search.profit();
    }
    for (ItemId id = 0; id < items.size(); ++id)
        if (packed[id])
            packing.items.push_back(id);
    return packing;
}

} // namespace ttp::subroutines
