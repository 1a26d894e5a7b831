#include "solver/subroutines/christofides.hpp"

#include "solver/subroutines/matching.hpp"
#include "solver/subroutines/shorten.hpp"
#include "solver/subroutines/spanning_tree.hpp"
#include "solver/subroutines/stopped.hpp"

#include <numeric>

namespace ttp::subroutines {
namespace {

/// The sites of odd degree, in the order of a walk around the tree.
std::vector<int> odd_sites(int site_count, std::span<const Link> tree) {
    std::vector<int> degree(site_count);
    for (const Link& link : tree) {
        ++degree[link.a];
        ++degree[link.b];
    }
    std::vector<int> odd = RootedTree(site_count, tree).preorder;
    odd.push_back(0);
    std::erase_if(odd, [&](int site) { return degree[site] % 2 == 0; });
    return odd;
}

std::vector<Link> pairs_to_match(const NeighbourGraph& odd, bool all_pairs) {
    // Near pairs alone need not hold a perfect matching, but neighbours on the walk do.
    std::vector<Link> pairs = all_pairs ? std::vector<Link>() : odd.links();
    for (int b = 1; b < odd.size(); ++b)
        for (int a = all_pairs ? 0 : b - 1; a < b; ++a)
            pairs.push_back({a, b, odd.distance(a, b)});
    return pairs;
}

/// Hierholzer's closed walk over every link.
std::vector<int> euler_walk(int site_count, std::span<const Link> links) {
    std::vector<std::vector<int>> links_at(site_count);
    for (int index = 0; index < links.size(); ++index) {
        links_at[links[index].a].push_back(index);
        links_at[links[index].b].push_back(index);
    }
    std::vector<bool> walked(links.size());
    std::vector<int> walk;
    for (std::vector<int> trail{0}; !trail.empty();) {
        const int site = trail.back();
        if (links_at[site].empty()) {
            walk.push_back(site);
            trail.pop_back();
            continue;
        }
        const int index = links_at[site].back();
        links_at[site].pop_back();
        if (!walked[index])
            trail.push_back(links[index].a + links[index].b - site);
        walked[index] = true;
    }
    return walk;
}

Route skipping_repeats(int site_count, std::span<const int> walk) {
    std::vector<bool> seen(site_count);
    Route route;
    for (const int site : walk) {
        if (site != 0 && !seen[site])
            route.push_back(site);
        seen[site] = true;
    }
    return route;
}

} // namespace

Round christofides(const Metric& metric, LocationId location_count, const Run& run,
                   ChristofidesLog* log) {
    leave_if_stopped(run);
    std::vector<LocationId> locations(location_count);
    std::iota(locations.begin(), locations.end(), 0);
    const NeighbourGraph sites(metric, std::move(locations));
    const bool all_pairs = location_count <= largest_minimum_tree;

    std::vector<Link> links = spanning_tree(sites, run);
    const auto tree_size = std::ssize(links);
    const std::vector<int> odd = odd_sites(location_count, links);
    const auto poll = [&] { leave_if_stopped(run); };
    poll();
    for (const auto& [a, b, length] : shortest_perfect_matching(
             static_cast<int>(odd.size()), pairs_to_match(sites.subset(odd), all_pairs), poll))
        links.push_back({odd[a], odd[b], length});

    const std::vector<int> walk = euler_walk(location_count, links);
    const Route shortcut = skipping_repeats(location_count, walk);
    if (log)
        *log = {{links.begin(), links.begin() + tree_size},
                odd,
                {links.begin() + tree_size, links.end()},
                walk,
                shortcut};
    Route route = shortened(sites, shortcut, run);
    const Distance length = sites.loop_length(route);
    route.insert(route.begin(), 0);
    return {std::move(route), length, all_pairs};
}

} // namespace ttp::subroutines
