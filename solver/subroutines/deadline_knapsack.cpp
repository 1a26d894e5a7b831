#include "solver/subroutines/deadline_knapsack.hpp"

#include "solver/subroutines/density.hpp"
#include "solver/subroutines/stopped.hpp"

#include <algorithm>
#include <queue>

namespace ttp::subroutines {
namespace {

/// An item as a job: if any order of a set meets the deadlines, the order by `due` does.
struct DueItem {
    Weight due = 0; ///< the most that the bag may weigh with the item in it
    Weight weight = 0;
    Profit profit = 0;
    int index = 0;
};

using DueItems = std::vector<DueItem>;

Profit profit_of(const DueItems& items) {
    Profit profit = 0;
    for (const DueItem& item : items)
        profit += item.profit;
    return profit;
}

std::vector<int> indices_of(const DueItems& items) {
    std::vector<int> indices(items.size());
    std::ranges::transform(items, indices.begin(), &DueItem::index);
    return indices;
}

/// Whether a log keeps the turn of the item at this place. It always keeps the last.
bool is_logged_turn(std::size_t place, const DueItems& items) {
    return (items.size() - 1 - place) % frame_stride(items.size()) == 0;
}

enum class Eviction { whole_items, fractions };

/// Packs each item in turn and evicts the least dense until the bag is within its due. Returns the
/// weight that is left of each item, or −1. With fractions this solves the linear relaxation.
std::vector<Weight> pack_and_evict(const DueItems& items, Eviction eviction, const Run& run,
                                   DeadlineLog* log = nullptr) {
    std::vector<Weight> packed(items.size());
    std::priority_queue<std::pair<double, int>> least_dense;
    Weight load = 0;
    for (int index = 0; index < items.size(); ++index) {
        leave_if_stopped(run, index);
        const DueItem& item = items[index];
        load += packed[index] = item.weight;
        least_dense.emplace(-profit_density(item.profit, item.weight), index);
        DeadlineLog::Turn* turn =
            log && is_logged_turn(index, items) ? &log->turns.emplace_back() : nullptr;
        while (load > item.due) {
            Weight& victim = packed[least_dense.top().second];
            if (eviction == Eviction::fractions && victim > load - item.due) {
                victim -= load - item.due;
                load = item.due;
            } else {
                load -= victim;
                victim = -1;
                if (turn)
                    turn->evicted.push_back(items[least_dense.top().second].index);
                least_dense.pop();
            }
        }
        if (!turn)
            continue;
        turn->place = index;
        for (int earlier = 0; earlier <= index; ++earlier)
            if (packed[earlier] >= 0)
                turn->bag.push_back(items[earlier].index);
    }
    return packed;
}

double relaxed_profit(const DueItems& items, const Run& run) {
    const std::vector<Weight> packed = pack_and_evict(items, Eviction::fractions, run);
    double profit = 0;
    for (std::size_t index = 0; index < items.size(); ++index) {
        const DueItem& item = items[index];
        if (packed[index] == item.weight)
            profit += static_cast<double>(item.profit);
        else if (packed[index] > 0)
            profit += profit_density(item.profit, item.weight) * static_cast<double>(packed[index]);
    }
    return profit;
}

/// Never worse than the best item alone.
DueItems greedy_by_deadlines(const DueItems& items, const Run& run, DeadlineLog* log) {
    const std::vector<Weight> packed = pack_and_evict(items, Eviction::whole_items, run, log);
    DueItems bag;
    for (std::size_t index = 0; index < items.size(); ++index)
        if (packed[index] >= 0)
            bag.push_back(items[index]);
    const DueItem& richest = *std::ranges::max_element(items, {}, &DueItem::profit);
    return richest.profit > profit_of(bag) ? DueItems{richest} : bag;
}

/// The best packing when profits are rounded down to multiples of `unit`.
DueItems best_by_deadlines(const DueItems& items, Profit unit, const Run& run, DeadlineLog* log) {
    struct Bag {
        Weight weight = 0;
        Profit units = 0;
        int last_choice = -1;
    };
    struct Choice {
        int item = 0;
        int previous = -1;
    };
    std::vector<Choice> choices;
    std::vector<Bag> bags(1); // ascending in weight and in profit
    std::vector<Bag> merged;
    const auto richest = [&] {
        DueItems bag;
        for (int choice = bags.back().last_choice; choice >= 0; choice = choices[choice].previous)
            bag.push_back(items[choices[choice].item]);
        std::ranges::reverse(bag);
        return bag;
    };
    const auto log_row = [&](std::size_t place) {
        constexpr std::size_t most_logged_bags = 200;
        DeadlineLog::Row row{place, {}, bags.size(), indices_of(richest())};
        const std::size_t stride = (bags.size() - 1) / most_logged_bags + 1;
        for (std::size_t bag = (bags.size() - 1) % stride; bag < bags.size(); bag += stride)
            row.bags.emplace_back(bags[bag].weight, bags[bag].units * unit);
        log->rows.push_back(std::move(row));
    };
    for (int index = 0; index < items.size(); ++index) {
        leave_if_stopped(run);
        const DueItem& item = items[index];
        const Profit units = item.profit / unit;
        const auto keep = [&](const Bag& bag) {
            if (!merged.empty() && bag.units <= merged.back().units)
                return false;
            if (!merged.empty() && bag.weight == merged.back().weight)
                merged.pop_back();
            merged.push_back(bag);
            return true;
        };
        auto without = bags.begin();
        for (const Bag& bag : bags) {
            const Weight weight = bag.weight + item.weight;
            if (weight > item.due)
                break;
            for (; without != bags.end() && without->weight <= weight; ++without)
                keep(*without);
            if (keep({weight, bag.units + units, static_cast<int>(choices.size())}))
                choices.push_back({index, bag.last_choice});
        }
        std::for_each(without, bags.end(), keep);
        bags.swap(merged);
        merged.clear();
        if (log && is_logged_turn(index, items))
            log_row(index);
    }
    return richest();
}

DueItems nearly_best_by_deadlines(const DueItems& items, double tolerance, double most_steps,
                                  const Run& run, DeadlineLog* log) {
    DueItems greedy = greedy_by_deadlines(items, run, log);
    if (log)
        log->greedy = indices_of(greedy);
    if (greedy.size() == items.size())
        return greedy;
    const auto reached = static_cast<double>(profit_of(greedy));
    const double ceiling = relaxed_profit(items, run);
    if (log) {
        log->ceiling = ceiling;
        log->ending = DeadlineLog::Ending::close_enough;
    }
    if (tolerance > 0 && ceiling <= (1 + tolerance) * reached)
        return greedy;

    // Rounding loses less than a unit for each item packed, so at most tolerance · reached.
    DueItems counted = items;
    for (DueItem& item : counted)
        item.profit = 1;
    const double most_packed = relaxed_profit(counted, run);
    const double unit = std::clamp(tolerance * reached / most_packed, 1.0, 1e18);
    const bool is_affordable = static_cast<double>(items.size()) * ceiling / unit <= most_steps;
    if (log) {
        log->unit = static_cast<Profit>(unit);
        log->ending =
            is_affordable ? DeadlineLog::Ending::table : DeadlineLog::Ending::too_many_steps;
    }
    if (!is_affordable)
        return greedy;
    DueItems rounded = best_by_deadlines(items, static_cast<Profit>(unit), run, log);
    return profit_of(rounded) > profit_of(greedy) ? rounded : greedy;
}

} // namespace

std::vector<int> pack_by_deadlines(std::span<const DeadlineItem> items, double tolerance,
                                   const Run& run, double most_steps, DeadlineLog* log) {
    // Departure: the printed definition holds only the last item to its deadline. Here all are.
    DueItems by_due;
    by_due.reserve(items.size());
    for (int index = 0; index < items.size(); ++index)
        if (const auto [profit, weight, deadline] = items[index]; profit > 0)
            by_due.push_back({deadline + weight, weight, profit, index});
    if (by_due.empty())
        return {};
    std::ranges::stable_sort(by_due, {}, &DueItem::due);

    if (log)
        log->by_due = indices_of(by_due);
    return indices_of(nearly_best_by_deadlines(by_due, tolerance, most_steps, run, log));
}

} // namespace ttp::subroutines
