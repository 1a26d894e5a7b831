#include "solver/closing/exit_cuts.hpp"

#include <cmath>
#include <numeric>

namespace ttp::closing {
namespace {

constexpr struct ExitTuning {
    std::size_t recent_walks = 12;
    int chains_per_search = 32;
    double least_shortfall = 0.2; ///< in exits of the mean walk, for a cut to be worth a price
    double rounding = 1e-9;       ///< of a cost, given up before it is rounded to a whole count
} exit_tuning;

} // namespace

ExitFinder::ExitFinder(const Network& network, const Scale& scale)
    : network_(network), scale_(scale), chains_(2 * static_cast<std::size_t>(network.count())) {
    for (int site = 0; site < network.count(); ++site) {
        const std::vector<Haul>& hauls = network.hauls[site];
        const auto richest = static_cast<double>(hauls.back().profit);
        double least = HUGE_VAL;
        for (int haul = 0; haul < hauls.size(); ++haul) {
            const auto cost = static_cast<double>(scale.adds_up() ? scale.after(0, {site, haul})
                                                                  : hauls[haul].weight);
            if (network.items_fixed)
                least = cost;
            else if (hauls[haul].profit > 0)
                least = std::min(least, cost * richest / static_cast<double>(hauls[haul].profit));
        }
        if (least < HUGE_VAL)
            offers_.push_back({site, richest, least});
    }
    if (!network.items_fixed)
        std::ranges::stable_sort(offers_, {},
                                 [](const Offer& offer) { return offer.cost / offer.profit; });
}

/// With a choice of items, a fractional knapsack of the profit that the other sites cannot bring.
int ExitFinder::least_ticks(SiteSet members) const {
    Profit lacking = network_.needed_profit();
    for (int site = 0; site < network_.count(); ++site)
        lacking -= members.has(site) ? 0 : network_.hauls[site].back().profit;
    if (!network_.items_fixed && lacking <= 0)
        return 0;
    double cost = 0;
    auto left = static_cast<double>(lacking);
    for (const Offer& offer : offers_)
        if (members.has(offer.site)) {
            cost +=
                offer.cost * (network_.items_fixed ? 1 : std::clamp(left / offer.profit, 0.0, 1.0));
            left -= offer.profit;
        }
    cost = std::ceil(cost * (1 - exit_tuning.rounding));
    const int ticks = scale_.adds_up() ? static_cast<int>(std::min<double>(cost, scale_.last()))
                                       : scale_.first_holding(static_cast<Weight>(cost));
    return std::max(ticks, 1);
}

Time ExitFinder::worth_of(const ExitCut& cut) const {
    Distance shortest = HUGE_VAL;
    for (const int from : cut.members.list())
        for (int to = 0; to < network_.count(); ++to)
            if (!cut.members.has(to))
                shortest = std::min(shortest, network_.distance(from, to));
    return shortest * scale_.slowdown_from(cut.ticks);
}

std::span<const Departure> ExitFinder::add_walk(std::span<const Stop> walk) {
    if (walks_.size() == exit_tuning.recent_walks)
        walks_.pop_front();
    std::vector<Departure>& departures = walks_.emplace_back();
    int ticks = 0;
    for (std::size_t index = 0; index < walk.size(); ++index) {
        ticks = scale_.after(ticks, walk[index]);
        departures.push_back({walk[index].site,
                              index + 1 < walk.size() ? walk[index + 1].site : SiteSet::capacity,
                              ticks});
    }
    return departures;
}

const ExitFinder::Chain& ExitFinder::chain(int index) {
    Chain& sets = chains_[index];
    if (!sets.rank.empty())
        return sets;
    const int count = network_.count();
    std::vector<int> order(count);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int site) {
        return (index % 2 == 0 ? 1 : -1) * network_.distance(index / 2, site);
    });
    sets.rank.assign(SiteSet::capacity + 1, count);
    std::vector<Distance> nearest_member(count, HUGE_VAL);
    SiteSet members;
    for (int size = 0; size < count; ++size) {
        sets.rank[order[size]] = size;
        members = members | SiteSet::of(order[size]);
        Distance shortest = HUGE_VAL;
        for (const int site : std::span(order).subspan(size + 1)) {
            nearest_member[site] =
                std::min(nearest_member[site], network_.distance(order[size], site));
            shortest = std::min(shortest, nearest_member[site]);
        }
        sets.cuts.push_back({members, least_ticks(members)});
        sets.worth.push_back(shortest * scale_.slowdown_from(sets.cuts.back().ticks));
    }
    return sets;
}

/// A departure counts for a run of the sets, since their counts of ticks only rise.
std::optional<ExitCut> ExitFinder::most_broken(const Chain& sets) const {
    std::vector<int> changes(sets.cuts.size() + 1);
    for (const std::vector<Departure>& walk : walks_)
        for (const Departure& departure : walk) {
            const int first = sets.rank[departure.from];
            int end = sets.rank[departure.to];
            if (end <= first || sets.cuts[first].ticks > departure.ticks)
                continue;
            end = static_cast<int>(std::ranges::upper_bound(sets.cuts.begin() + first,
                                                            sets.cuts.begin() + end,
                                                            departure.ticks, {}, &ExitCut::ticks) -
                                   sets.cuts.begin());
            ++changes[first];
            --changes[end];
        }
    std::optional<ExitCut> found;
    double best = 0;
    int exits = 0;
    for (std::size_t index = 0; index + 1 < sets.cuts.size(); ++index) {
        exits += changes[index];
        const double shortfall = 1 - exits / static_cast<double>(walks_.size());
        if (index > 0 && sets.cuts[index].ticks > 0 && shortfall > exit_tuning.least_shortfall &&
            shortfall * sets.worth[index] > best) {
            best = shortfall * sets.worth[index];
            found = sets.cuts[index];
        }
    }
    return found;
}

std::vector<ExitCut> ExitFinder::broken_cuts(int turn) {
    const auto count = static_cast<int>(chains_.size());
    std::vector<ExitCut> cuts;
    for (int index = 0; index < std::min(exit_tuning.chains_per_search, count); ++index)
        if (const auto cut =
                most_broken(chain((turn * exit_tuning.chains_per_search + index) % count)))
            cuts.push_back(*cut);
    return cuts;
}

} // namespace ttp::closing
