#include "solver/bounds/ticks.hpp"

#include "solver/bounds/packings.hpp"

namespace ttp::bounds {
namespace {

constexpr struct TickTuning {
    int grains_per_tick = 16; ///< packings within a grain are merged, which loses little
    /// The part of a tick from which a weight is rounded up. Near a half, errors cancel.
    double round_up_from = 0.6;
    /// Rounding a fixed set up makes the loads exact at the end of the tour, where f is largest.
    double round_fixed_up_from = 1e-9;
} tick_tuning;

std::vector<std::vector<Item>> site_packings(const SiteData& sites, int resolution) {
    std::vector<std::vector<Item>> packings(sites.count(),
                                            std::vector<Item>(sites.items_fixed ? 1 : 0));
    const Weight grain = sites.heaviest_load / (tick_tuning.grains_per_tick * resolution) + 1;
    for (const Item& item : sites.items)
        if (sites.items_fixed)
            packings[item.location].front().weight += item.weight;
        else
            add_to_packings(packings[item.location], item, sites.heaviest_load, grain);
    return packings;
}

/// Small whole weights are kept as they are, or stretched so that a weightless stop costs little.
double tick_weight(const std::vector<std::vector<Item>>& packings, Weight heaviest,
                   int resolution) {
    if (heaviest > resolution)
        return static_cast<double>(heaviest) / resolution;
    const bool some_weightless = std::ranges::any_of(
        packings, [](const auto& site) { return !site.empty() && site.front().weight == 0; });
    return some_weightless && heaviest > 0
               ? 1 / std::floor(resolution / static_cast<double>(heaviest))
               : 1;
}

/// By how much the ticks of a site's hauls can overstate their weight.
struct Overstatement {
    double per_tick = 0;
    double total = 0;
};

/// Assumes that the ticks so far came from the sites that overstate the most.
std::vector<Weight> least_loads(std::vector<Overstatement> sites, double tick, int most_ticks,
                                Weight heaviest) {
    std::erase_if(sites, [](const Overstatement& site) { return site.total <= 0; });
    std::ranges::stable_sort(sites, std::greater{}, &Overstatement::per_tick);
    std::vector<Weight> loads;
    auto site = sites.begin();
    double ticks_before = 0;
    double total_before = 0;
    for (int ticks = 0; ticks <= most_ticks; ++ticks) {
        for (; site != sites.end() && ticks_before + site->total / site->per_tick <= ticks;
             ++site) {
            ticks_before += site->total / site->per_tick;
            total_before += site->total;
        }
        const double partial = site == sites.end() ? 0 : site->per_tick * (ticks - ticks_before);
        const double load =
            std::ceil(tick * ticks * (1 - rounding_margin) - total_before - partial);
        if (load > static_cast<double>(heaviest))
            break;
        loads.push_back(std::clamp<Weight>(static_cast<Weight>(load), 0, heaviest));
    }
    return loads;
}

std::vector<Profit> most_profits(const std::vector<std::vector<Haul>>& hauls, int last) {
    std::vector<Profit> most(last + 1);
    for (const std::vector<Haul>& site : hauls)
        for (int ticks = last; ticks > 0; --ticks)
            for (const Haul& haul : site)
                if (haul.ticks <= ticks)
                    most[ticks] = std::max(most[ticks], most[ticks - haul.ticks] + haul.profit);
    return most;
}

/// Packings that round to the same count become one haul, with the least weight and the most
/// profit.
void add_haul(std::vector<Haul>& hauls, const Item& packing, double exact_ticks) {
    const int ticks = std::max(1, static_cast<int>(std::ceil(exact_ticks)));
    if (hauls.empty() || hauls.back().ticks < ticks)
        hauls.push_back({ticks, packing.weight});
    hauls.back().profit = packing.profit;
}

} // namespace

Ticks::Ticks(const SiteData& sites, int resolution) : hauls(sites.count()) {
    const std::vector<std::vector<Item>> packings = site_packings(sites, resolution);
    const double tick = tick_weight(packings, sites.heaviest_load, resolution);
    const double round_up_from =
        sites.items_fixed ? tick_tuning.round_fixed_up_from : tick_tuning.round_up_from;
    std::vector<Overstatement> overstated(sites.count());
    int most_ticks = 0;
    for (int site = 0; site < sites.count(); ++site) {
        std::vector<Haul>& here = hauls[site];
        for (const Item& packing : packings[site])
            add_haul(here, packing, static_cast<double>(packing.weight) / tick - round_up_from);
        for (const Haul& haul : here) {
            const double over = tick * haul.ticks - static_cast<double>(haul.weight);
            overstated[site] = {std::max(overstated[site].per_tick, over / haul.ticks),
                                std::max(overstated[site].total, over)};
        }
        most_ticks += here.empty() ? 0 : here.back().ticks;
    }
    least_load = least_loads(std::move(overstated), tick, most_ticks, sites.heaviest_load);
    if (!sites.items_fixed)
        most_profit = most_profits(hauls, last());
}

int Ticks::fewest_for(Profit profit) const {
    if (most_profit.empty())
        return last();
    return static_cast<int>(std::ranges::lower_bound(most_profit, profit) - most_profit.begin());
}

} // namespace ttp::bounds
