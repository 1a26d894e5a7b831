#include "solver/bounds/site_data.hpp"

#include "solver/model/limits.hpp"
#include "solver/model/neighbours.hpp"
#include "solver/run/sites.hpp"

#include <numeric>

namespace ttp::bounds {
namespace {

/// So small maps get exact ways even when stopped.
constexpr std::size_t pairs_worth_no_poll = 200'000;
constexpr double seconds_per_pair = 5e-8;

/// Dijkstra's algorithm on all pairs. If it is stopped, the sites still open get the radius
/// reached.
void shorten_by_detours(const SiteData& sites, const Run& run, std::vector<Distance>& home) {
    std::vector<int> open(sites.count());
    std::iota(open.begin(), open.end(), 0);
    const auto is_nearer = [&](int a, int b) { return home[a] < home[b]; };
    for (std::size_t work = 0; !open.empty(); work += open.size()) {
        std::iter_swap(std::ranges::min_element(open, is_nearer), open.end() - 1);
        const int via = open.back();
        open.pop_back();
        const bool stopped = work > pairs_worth_no_poll && run.should_stop();
        for (const int site : open)
            home[site] =
                std::min(home[site], home[via] + (stopped ? 0 : sites.distance(via, site)));
        if (stopped)
            return;
    }
}

/// Rounding takes at most ½ from a leg: a third of the shortest positive one, and less of others.
void shorten_by_rounding(const SiteData& sites, const Run& run, std::vector<Distance>& home) {
    double free_legs = sites.count();
    Distance shortest_leg = 1;
    if (!run.should_stop()) {
        const Neighbours nearest(sites.model.metric(), sites.locations, 1);
        free_legs = 0;
        shortest_leg = HUGE_VAL;
        for (int site = 0; site < sites.count(); ++site) {
            const Distance leg = sites.distance(site, nearest.of(site).front());
            free_legs += leg == 0 ? 1 : 0;
            shortest_leg = std::min(shortest_leg, std::max(leg, 1.0));
        }
    }
    for (Distance& distance : home)
        distance = std::max(0.0, distance - (free_legs + 1) / 2) / (1 + 0.5 / shortest_leg);
}

std::vector<Distance> ways_home(const SiteData& sites, const Run& run) {
    std::vector<Distance> home(sites.count());
    if (!sites.end)
        return home;
    for (int site = 0; site < sites.count(); ++site)
        home[site] = sites.distance(*sites.end, site);
    if (!sites.may_have_shortcuts())
        return home;
    const bool has_time =
        run.seconds_left().value_or(HUGE_VAL) > seconds_per_pair * sites.count() * sites.count();
    if (!sites.model.metric().has_coordinates() ||
        (has_time && sites.count() <= limits::tabled_locations))
        shorten_by_detours(sites, run, home);
    else if (sites.count() > 1)
        shorten_by_rounding(sites, run, home);
    return home;
}

} // namespace

SiteData::SiteData(const Request& request, const Run& run)
    : model(request.model), items_fixed(request.kind == ProblemKind::wtsp),
      all_visited(items_fixed || model.visits_all()) {
    const std::vector<ItemId> ids = collectable_items(request, Worthless::included);
    locations = sites_for(model, ids, model.start());
    std::vector<int> site_at(model.location_count());
    for (int site = 0; site < count(); ++site)
        site_at[locations[site]] = site;
    if (model.start())
        start = site_at[*model.start()];
    end = model.end() ? site_at[*model.end()] : start;
    items.reserve(ids.size());
    for (const ItemId id : ids) {
        const auto [location, profit, weight] = model.item(id);
        items.push_back({site_at[location], profit, weight});
        heaviest_load = std::min(heaviest_load + weight, model.capacity());
    }

    home = ways_home(*this, run);
    nearest_home_first.resize(count());
    std::iota(nearest_home_first.begin(), nearest_home_first.end(), 0);
    std::ranges::stable_sort(nearest_home_first, [&](int a, int b) { return home[a] < home[b]; });
}

bool SiteData::may_have_shortcuts() const {
    const MetricKind kind = model.metric().kind();
    return kind == MetricKind::matrix || kind == MetricKind::euc_2d || kind == MetricKind::man_2d ||
           kind == MetricKind::max_2d;
}

} // namespace ttp::bounds
