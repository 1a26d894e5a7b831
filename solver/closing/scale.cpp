#include "solver/closing/scale.hpp"

#include <cmath>
#include <limits>
#include <numeric>

namespace ttp::closing {
namespace {

/// The part of a tick from which a weight is rounded up. Near a half, errors cancel. With fixed
/// items a lower one keeps the count closer to the load at the end of the tour, where f is largest.
constexpr double round_up_from = 0.6;
constexpr double round_fixed_up_from = 0.25;

/// Of all choices of hauls with one count of ticks.
struct Extremes {
    Weight lightest = std::numeric_limits<Weight>::max() / 2;
    Weight heaviest = -1;
    Profit richest = -1;

    bool exists() const { return heaviest >= 0; }
};

/// Weights with a large common divisor keep it, so that equal weights take one tick each.
double tick_weight(const Network& network, SiteSet sites, Weight heaviest, int resolution) {
    Weight divisor = 0;
    bool some_weightless = false;
    for (int site = 0; site < network.count(); ++site)
        for (const Haul& haul : network.hauls[site]) {
            divisor = sites.has(site) ? std::gcd(divisor, haul.weight) : divisor;
            some_weightless |= sites.has(site) && haul.weight == 0;
        }
    const double even = static_cast<double>(std::max<Weight>(heaviest, 1)) / resolution;
    const auto common = static_cast<double>(std::max<Weight>(divisor, 1));
    return even > common ? even : some_weightless ? common / std::floor(common / even) : common;
}

/// The last haul of a free path is never carried, so it may be as heavy as it likes.
bool ends_unladen(const Network& network) {
    return !network.has_end && !network.items_fixed;
}

/// Marks from 0 to past `heaviest`, each a share of its load apart, and never less than 1.
std::vector<Weight> widening_marks(Weight heaviest, int count) {
    double share = 1.0 / count;
    for (int round = 0; round < 4; ++round)
        share = (1 + std::log(std::max(static_cast<double>(heaviest) * share, 1.0))) / count;
    std::vector<Weight> marks{0};
    while (marks.back() <= heaviest)
        marks.push_back(
            marks.back() +
            std::max<Weight>(static_cast<Weight>(share * static_cast<double>(marks.back())), 1));
    return marks;
}

} // namespace

Scale Scale::even(const Network& network, SiteSet sites, Weight heaviest, int resolution) {
    Scale scale;
    std::vector<std::vector<int>> ticks(network.count());
    const double tick = tick_weight(network, sites, heaviest, resolution);
    const double cut = network.items_fixed ? round_fixed_up_from : round_up_from;
    // A haul within `heaviest` gets at most one tick more than its share.
    const int most = static_cast<int>(static_cast<double>(heaviest) / tick) + network.count() + 1;
    std::vector<Extremes> counts(most + 1);
    counts[0] = {0, 0, 0};
    for (int site = 0; site < network.count(); ++site) {
        const std::vector<Haul>& hauls = network.hauls[site];
        for (const Haul& haul : hauls)
            ticks[site].push_back(static_cast<int>(std::clamp(
                std::ceil(static_cast<double>(haul.weight) / tick - cut), 1.0, most + 1.0)));
        for (int count = most; count > 0 && sites.has(site); --count)
            for (std::size_t index = 0; index < hauls.size() && ticks[site][index] <= count;
                 ++index) {
                const Extremes& before = counts[count - ticks[site][index]];
                const Haul& haul = hauls[index];
                if (!before.exists() || before.lightest + haul.weight > heaviest)
                    continue;
                Extremes& here = counts[count];
                here = {std::min(here.lightest, before.lightest + haul.weight),
                        std::max(here.heaviest, before.heaviest + haul.weight),
                        std::max(here.richest, before.richest + haul.profit)};
            }
    }
    while (!counts.back().exists())
        counts.pop_back();

    const Weight first_load = network.first_hauls.front().weight;
    const Profit needed = network.needed_profit();
    Weight most_load = 0;
    for (const Extremes& count : counts) {
        scale.slowdown_.push_back(count.exists() ? network.slowdown(first_load + count.lightest)
                                                 : HUGE_VAL);
        scale.may_end_.push_back(network.items_fixed ? &count == &counts.back()
                                                     : count.exists() && count.richest >= needed);
        most_load = std::max(most_load, std::min(count.heaviest, heaviest));
        scale.heaviest_within_.push_back(most_load);
        scale.is_exact_ &= !count.exists() || count.lightest == count.heaviest;
    }
    // Hauls that together pass `heaviest` were not counted above, and have at least these ticks.
    const double fewest_too_heavy = static_cast<double>(heaviest) / tick - cut * network.count();
    for (std::size_t count = 1; ends_unladen(network) && count < counts.size(); ++count)
        if (static_cast<double>(count) >= fewest_too_heavy)
            scale.may_end_[count] = true;
    scale.finish(network,
                 [&ticks](int count, Stop stop) { return count + ticks[stop.site][stop.haul]; });
    return scale;
}

/// A haul leads to the last mark that it reaches, but at least to the next. So the marks run ahead
/// of the load by what light hauls lack of a tick, and behind it by up to a tick for each stop.
Scale Scale::widening(const Network& network, SiteSet sites, Weight heaviest, int resolution) {
    Scale scale;
    scale.is_exact_ = scale.adds_up_ = false;
    std::vector<Weight> marks = widening_marks(heaviest, resolution);
    Weight load = 0;
    for (std::size_t count = 0;; ++count) {
        if (count + 1 == marks.size())
            marks.push_back(2 * marks[count] - marks[count - 1]);
        const Weight width = count == 0 ? 0 : marks[count] - marks[count - 1];
        Weight ahead = 0;
        Weight behind = 0;
        for (int site = 0; site < network.count(); ++site)
            if (sites.has(site)) {
                ahead += std::max<Weight>(width - network.hauls[site].front().weight, 0);
                behind += std::min(marks[count + 1] - marks[count] - 1,
                                   network.hauls[site].back().weight);
            }
        load = std::max(load, marks[count] - ahead);
        if (load > heaviest) {
            marks.resize(count + 1);
            break;
        }
        scale.slowdown_.push_back(network.slowdown(load));
        scale.may_end_.push_back(count > 0 || network.needed_profit() <= 0);
        scale.heaviest_within_.push_back(std::min(marks[count] + behind, heaviest));
    }
    scale.finish(network, [&](int count, Stop stop) {
        const Weight reached = marks[count] + network.hauls[stop.site][stop.haul].weight;
        return std::max(static_cast<int>(std::ranges::upper_bound(marks, reached) - marks.begin()) -
                            1,
                        count + 1);
    });
    return scale;
}

void Scale::finish(const Network& network, const std::function<int(int, Stop)>& step) {
    slowdown_.push_back(HUGE_VAL);
    may_end_.push_back(ends_unladen(network));
    first_haul_ = {0};
    for (const std::vector<Haul>& hauls : network.hauls)
        first_haul_.push_back(first_haul_.back() + hauls.size());
    const int end = last() + 1;
    after_.assign((end + 1) * first_haul_.back(), static_cast<std::int16_t>(end));
    first_before_.assign((end + 2) * first_haul_.back(), static_cast<std::int16_t>(end));
    for (int site = 0; site < network.count(); ++site)
        for (Stop stop{site}; stop.haul < network.hauls[site].size(); ++stop.haul)
            for (int ticks = 0, reached = 0; ticks < end; ++ticks) {
                const int next = std::min(step(ticks, stop), end);
                after_[cell(ticks, stop)] = static_cast<std::int16_t>(next);
                for (; reached <= next; ++reached)
                    first_before_[cell(reached, stop)] = static_cast<std::int16_t>(ticks);
            }
}

int Scale::first_holding(Weight load) const {
    return static_cast<int>(
        std::ranges::lower_bound(heaviest_within_, std::min(load, heaviest_within_.back())) -
        heaviest_within_.begin());
}

double Scale::slowdown_from(int ticks) const {
    while (ticks < last() && std::isinf(slowdown(ticks)))
        ++ticks;
    return slowdown(std::min(ticks, last()));
}

Time Scale::time_of(const Network& network, std::span<const Stop> path) const {
    if (path.empty())
        return network.direct * slowdown(0);
    int ticks = 0;
    Time time = network.out[path.front().site] * slowdown(0) +
                network.closing_time(path.back().site, path.front().site);
    for (std::size_t index = 0; index < path.size(); ++index) {
        const int site = path[index].site;
        ticks = after(ticks, path[index]);
        const Distance leg = index + 1 < path.size() ? network.distance(site, path[index + 1].site)
                                                     : network.home[site];
        time += leg > 0 ? slowdown(ticks) * leg : 0;
    }
    return time;
}

} // namespace ttp::closing
