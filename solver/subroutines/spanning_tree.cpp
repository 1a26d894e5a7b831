#include "solver/subroutines/spanning_tree.hpp"

#include "solver/subroutines/stopped.hpp"

#include <boost/pending/disjoint_sets.hpp>

namespace ttp::subroutines {
namespace {

/// Prim's algorithm, which needs no list of all pairs.
std::vector<Link> tree_over_all_pairs(const NeighbourGraph& sites) {
    std::vector<Link> tree; // from `joined` on: the shortest way in for each site still outside
    for (int site = 1; site < sites.size(); ++site)
        tree.push_back({0, site, sites.distance(0, site)});
    for (auto joined = tree.begin(); joined != tree.end(); ++joined) {
        std::iter_swap(joined, std::ranges::min_element(joined, tree.end(), {}, &Link::length));
        for (auto outside = joined + 1; outside != tree.end(); ++outside)
            if (const Distance length = sites.distance(joined->b, outside->b);
                length < outside->length)
                *outside = {joined->b, outside->b, length};
    }
    return tree;
}

} // namespace

std::vector<Link> spanning_tree(const NeighbourGraph& sites, const Run& run) {
    leave_if_stopped(run);
    if (sites.size() <= largest_minimum_tree)
        return tree_over_all_pairs(sites);

    std::vector<Link> links = sites.links();
    std::ranges::stable_sort(links, {}, &Link::length);
    boost::disjoint_sets_with_storage<> parts(sites.size());
    std::vector<Link> tree;
    for (const Link& link : links)
        if (parts.find_set(link.a) != parts.find_set(link.b)) {
            parts.union_set(link.a, link.b);
            tree.push_back(link);
        }

    // Clusters that have no near pair between them are joined through one site of each.
    std::vector<int> delegates;
    for (int site = 0; site < sites.size(); ++site)
        if (parts.find_set(site) == site)
            delegates.push_back(site);
    for (const auto& [a, b, length] : spanning_tree(sites.subset(delegates), run))
        tree.push_back({delegates[a], delegates[b], length});
    return tree;
}

RootedTree::RootedTree(int site_count, std::span<const Link> forest) : parent(site_count, -1) {
    // Link i has the ends 2i and 2i + 1, and the ends at a site form a chain.
    std::vector<int> first_end(site_count, -1);
    std::vector<int> next_end;
    next_end.reserve(2 * forest.size());
    for (const Link& link : forest)
        for (const int site : {link.a, link.b}) {
            next_end.push_back(first_end[site]);
            first_end[site] = static_cast<int>(next_end.size()) - 1;
        }
    for (std::vector<int> pending{0}; !pending.empty();) {
        const int site = pending.back();
        pending.pop_back();
        if (site != 0)
            preorder.push_back(site);
        for (int end = first_end[site]; end >= 0; end = next_end[end]) {
            const int other = end % 2 == 0 ? forest[end / 2].b : forest[end / 2].a;
            if (other != parent[site]) {
                parent[other] = site;
                pending.push_back(other);
            }
        }
    }
}

} // namespace ttp::subroutines
