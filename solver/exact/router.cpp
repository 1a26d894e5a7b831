#include "solver/exact/router.hpp"

#include "solver/exact/frontier.hpp"

#include <array>
#include <bit>
#include <utility>

namespace ttp::exact {
namespace {

constexpr int most_cache_bits = 13; ///< so that the endings stay in a fast cache
constexpr std::size_t router_steps_per_poll = 1024;

} // namespace

Router::Router(const RoadMap& map, const Run& run)
    : map_(map), run_(run), endings_(only(std::min(map.graph.stop_count(), most_cache_bits))) {}

std::optional<Route> Router::fastest(Set packing, Time cutoff) {
    packing_ = packing;
    cutoff_ = cutoff;
    Set stops = 0;
    for (int stop = 0; stop < map_.graph.stop_count(); ++stop)
        if (map_.lengths || (packing & map_.nodes_at[stop]) != 0)
            stops |= only(stop);
    extend(stops, packing, map_.graph.home(), 0);
    return std::exchange(best_, {});
}

void Router::extend(Set stops, Set nodes, int next, Time time) {
    const SiteGraph& graph = map_.graph;
    const double slowdown = map_.model.f(map_.first_load + map_.loads->weight(nodes));
    if (stops == 0)
        return record(time + slowdown * graph.distances(graph.home(), next));
    if (++steps_ % router_steps_per_poll == 0 && run_.should_stop())
        stopped_ = true;
    if (stopped_ || !is_fastest_ending(stops, next, time))
        return;

    std::array<std::pair<Time, int>, SubsetTable::most_nodes> choices;
    auto choices_end = choices.begin();
    for (Set left = stops; left != 0; left &= left - 1) {
        const int stop = std::countr_zero(left);
        const Set here = map_.nodes_at[stop];
        Time bound = time + slowdown * graph.distances(stop, next) +
                     map_.loads->arrival(nodes & ~here, std::countr_zero(here));
        if (map_.lengths)
            bound += map_.empty_slowdown * map_.lengths->arrival(stops ^ only(stop), stop);
        if (bound < cutoff_)
            *choices_end++ = {bound, stop};
    }
    while (choices_end != choices.begin()) {
        const auto choice = std::min_element(choices.begin(), choices_end);
        const auto [bound, stop] = std::exchange(*choice, *--choices_end);
        if (bound >= cutoff_)
            return;
        path_.push_back(stop);
        extend(stops ^ only(stop), nodes & ~map_.nodes_at[stop], stop,
               time + slowdown * graph.distances(stop, next));
        path_.pop_back();
    }
}

bool Router::is_fastest_ending(Set stops, int next, Time time) {
    const std::uint64_t key = std::uint64_t{packing_} << 32U | stops << 5U | next;
    Ending& known = endings_[(key * 0x9e3779b97f4a7c15U >> 40U) & (endings_.size() - 1)];
    if (known.key == key && known.time * just_under <= time)
        return false;
    known = {key, time};
    return true;
}

void Router::record(Time time) {
    if (time >= cutoff_)
        return;
    cutoff_ = time * just_under;
    const std::vector<Site>& sites = map_.graph.sites;
    best_ = Route{{sites.back().location}, time};
    for (std::size_t index = path_.size(); index-- > 0;)
        best_->tour.push_back(sites[path_[index]].location);
    best_->tour.push_back(map_.graph.end.location);
}

} // namespace ttp::exact
