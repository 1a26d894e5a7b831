#include "solver/bounds/proof.hpp"

#include <queue>
#include <tuple>

namespace ttp::bounds {

Time SearchedTours::least_time(Profit profit) const {
    if (profit < others.profit)
        return 0;
    const auto best = std::ranges::lower_bound(seen, profit, {}, &FrontPoint::profit);
    const Time time = std::min(others.at(profit), best == seen.end() ? HUGE_VAL : best->time);
    return std::isfinite(time) ? time : 0;
}

Proof::Proof(const SiteData& sites, std::size_t level_count)
    : lightest_(sites.items_fixed ? sites.heaviest_load : 0), heaviest_(sites.heaviest_load) {
    if (sites.is_open())
        one_way = sites.home[sites.all_visited ? sites.nearest_home_first.back()
                                               : sites.start.value_or(*sites.end)];
    Weight last_load = sites.heaviest_load;
    for (const Item& item : sites.items)
        if (sites.items_fixed && sites.is_an_end(item.location)) {
            if (sites.is_robbed_last(item.location))
                last_load -= item.weight;
            else
                first_load_ += item.weight;
        }
    choose_levels(sites.model, last_load, level_count);
}

void Proof::raise_length(Distance round) {
    length_through_all = std::max(length_through_all, round - saving);
}

/// Halves the range of loads that hides the most, so that levels gather where f is steep.
void Proof::choose_levels(const Model& model, Weight last_load, std::size_t count) {
    std::priority_queue<std::tuple<double, Weight, Weight>> ranges;
    const auto add_range = [&](Weight low, Weight high) {
        const double rise = std::sqrt(model.f(high)) - std::sqrt(model.f(low));
        if (high - low > 1)
            ranges.emplace(rise * static_cast<double>(high - low), low, high);
    };
    levels_.push_back({first_load_, model.f(first_load_)});
    if (last_load > first_load_)
        levels_.push_back({last_load, model.f(last_load)});
    add_range(first_load_, last_load);
    while (levels_.size() < count && !ranges.empty()) {
        const auto [hidden, low, high] = ranges.top();
        ranges.pop();
        const Weight middle = low + (high - low) / 2;
        levels_.push_back({middle, model.f(middle)});
        add_range(low, middle);
        add_range(middle, high);
    }
    std::ranges::sort(levels_, {}, &Level::load);
}

Distance Proof::least_length(const Tours& some) const {
    Distance length = std::max(length_through_all, one_way);
    for (const Quota& quota : tours)
        length = std::max(length, quota.least_length(some));
    return length * (1 - rounding_margin);
}

std::vector<RemainingBound> Proof::least_remaining(const Tours& some) const {
    std::vector<RemainingBound> remaining{{first_load_, least_length(some)}};
    remaining.reserve(levels_.size());
    for (const Level& level : std::span(levels_).subspan(1)) {
        Distance distance = 0;
        for (const Quota& quota : tails)
            distance = std::max(distance, quota.least_length(some, level.load - 1));
        if (distance == 0)
            break;
        remaining.push_back({level.load, distance * (1 - rounding_margin)});
    }
    for (std::size_t index = remaining.size() - 1; index > 0; --index)
        remaining[index - 1].distance =
            std::max(remaining[index - 1].distance, remaining[index].distance);
    return remaining;
}

Time Proof::sum_over_loads(const Tours& some) const {
    const std::vector<RemainingBound> remaining = least_remaining(some);
    Time time = 0;
    for (std::size_t index = 0; index < remaining.size(); ++index)
        time += remaining[index].distance *
                (levels_[index].slowdown - (index == 0 ? 0 : levels_[index - 1].slowdown));
    return time;
}

Time Proof::least_time_by_final_load(Profit profit) const {
    using Range = std::tuple<Time, Weight, Weight>;
    std::priority_queue<Range, std::vector<Range>, std::greater<>> ranges;
    const auto add = [&](const Tours& some) {
        if (std::ranges::all_of(tours, [&](const Quota& quota) { return quota.allows(some); }))
            ranges.emplace(sum_over_loads(some), some.lightest, some.heaviest);
    };
    add(reaching(profit));
    constexpr int most_halvings = 20; // each costs two sums over all loads
    for (int halving = 0; halving < most_halvings && !ranges.empty(); ++halving) {
        const auto [time, low, high] = ranges.top();
        if (low == high)
            break;
        ranges.pop();
        const Weight middle = low + (high - low) / 2;
        add({profit, low, middle});
        add({profit, middle + 1, high});
    }
    return ranges.empty() ? 0 : std::get<Time>(ranges.top());
}

Time Proof::least_time(Profit profit) const {
    Time time = sum_over_loads(reaching(profit));
    for (const Tangent& tangent : tangents)
        if (tangent.profit <= profit)
            time = std::max(time, tangent.at(profit));
    for (const SearchedTours& search : searches)
        time = std::max(time, search.least_time(profit));
    return time;
}

Time Proof::typical_time(const SiteData& sites, Profit profit) const {
    Distance farthest = 0;
    for (int site = 0; site < sites.count(); ++site)
        farthest = std::max(farthest, sites.distance(0, site));
    const Time proven = least_time(profit);
    return proven > 0 ? proven : farthest * sites.model.f(0);
}

std::vector<FrontBound> Proof::staircase() const {
    std::vector<FrontBound> front;
    for (const Tangent& tangent : tangents) {
        const Time time = least_time(tangent.profit);
        if (front.empty() || time > front.back().time)
            front.push_back({tangent.profit, time});
    }
    return front;
}

} // namespace ttp::bounds
