#include "solver/bounds/ball_tree.hpp"

#include <boost/pending/disjoint_sets.hpp>

#include <array>
#include <numeric>

namespace ttp::bounds {
namespace {

constexpr int mixed_parts = -1;
constexpr int searches_per_poll = 64;
constexpr std::size_t largest_ball_without_poll = 256;
constexpr double distance_rounding = 1e-14;

Distance triangle_slack(const SiteData& sites) {
    if (sites.model.metric().kind() == MetricKind::matrix)
        return HUGE_VAL;
    return sites.may_have_shortcuts() || sites.model.metric().kind() == MetricKind::geo ? 1 : 0;
}

} // namespace

/// The parts of a growing spanning tree.
struct BallTree::Forest {
    std::vector<int> part_of_site;
    std::vector<int> part_of_ball;
    std::vector<double> least_penalty; ///< in each ball
};

BallTree::BallTree(const SiteData& sites, const Run& run)
    : sites_(sites), run_(run), slack_(triangle_slack(sites)), order_(sites.count()),
      balls_{{.end = sites.count()}} {
    std::iota(order_.begin(), order_.end(), 0);
    for (std::size_t index = 0; index < balls_.size() && !order_.empty(); ++index)
        split(index);
}

/// Halves a ball between two sites that lie far apart, which needs no coordinates.
void BallTree::split(std::size_t index) {
    const int begin = balls_[index].begin;
    const int end = balls_[index].end;
    const std::span members(order_.begin() + begin, order_.begin() + end);
    const auto farthest_from = [&](int from) {
        std::pair<Distance, int> farthest{0, from};
        for (const int site : members)
            farthest = std::max(farthest, {sites_.distance(from, site), site});
        return farthest;
    };
    const int left = farthest_from(members.front()).second;
    const int right = farthest_from(left).second;
    std::vector<std::pair<double, int>> along;
    std::pair<Distance, int> middle{HUGE_VAL, left};
    for (const int site : members) {
        const Distance to_left = sites_.distance(left, site);
        const Distance to_right = sites_.distance(right, site);
        along.emplace_back(to_left * to_left - to_right * to_right, site);
        middle = std::min(middle, {std::max(to_left, to_right), site});
    }
    balls_[index].centre = middle.second;
    balls_[index].radius = farthest_from(middle.second).first;
    if (members.size() <= leaf_size ||
        (members.size() > largest_ball_without_poll && run_.should_stop()))
        return;

    const int half = (end - begin + 2 * leaf_size - 1) / (2 * leaf_size) * leaf_size;
    std::ranges::nth_element(along, along.begin() + half);
    std::ranges::transform(along, members.begin(), &std::pair<double, int>::second);
    balls_[index].first_half = static_cast<int>(balls_.size());
    balls_.push_back({begin, begin + half});
    balls_.push_back({begin + half, end});
}

Distance BallTree::gap(int site, int ball) const {
    const Distance to_centre = sites_.distance(site, balls_[ball].centre);
    return to_centre * (1 - distance_rounding) - balls_[ball].radius - slack_;
}

template <class Skip, class Visit>
void BallTree::search(int site, int ball, Distance least, const Skip& skip,
                      const Visit& visit) const {
    if (skip(ball, std::max(least, 0.0)))
        return;
    const int half = balls_[ball].first_half;
    if (half == 0) {
        for (int index = balls_[ball].begin; index < balls_[ball].end; ++index)
            visit(order_[index]);
        return;
    }
    const std::array gaps{gap(site, half), gap(site, half + 1)};
    const int nearer = gaps[1] < gaps[0] ? 1 : 0;
    search(site, half + nearer, gaps[nearer], skip, visit);
    search(site, half + 1 - nearer, gaps[1 - nearer], skip, visit);
}

std::optional<NearGraph> BallTree::near_graph(int count) const {
    NearGraph graph{.horizon = std::vector<Distance>(order_.size(), HUGE_VAL)};
    std::vector<std::pair<Distance, int>> nearest; // a heap, the farthest on top
    std::vector<bool> done(order_.size());
    for (std::size_t index = 0; index < order_.size(); ++index) {
        if (index % searches_per_poll == 0 && run_.should_stop())
            return std::nullopt;
        const int site = order_[index];
        Distance& horizon = graph.horizon[site];
        nearest.clear();
        const auto consider = [&](int other) {
            const Distance length = sites_.distance(site, other);
            if (other == site || length >= horizon)
                return;
            nearest.emplace_back(length, other);
            std::ranges::push_heap(nearest);
            if (nearest.size() > count) {
                horizon = nearest.front().first;
                std::ranges::pop_heap(nearest);
                nearest.pop_back();
            }
        };
        search(
            site, 0, 0, [&](int, Distance least) { return least >= horizon; }, consider);
        // An edge that lies within the other end's horizon is there already.
        for (const auto& [length, other] : nearest)
            if (length >= graph.horizon[other] || !done[other])
                graph.edges.push_back({site, other, length});
        done[site] = true;
    }
    std::ranges::stable_sort(graph.edges, {}, &Edge::length);
    return graph;
}

void BallTree::summarise(Forest& forest, const std::vector<double>& penalty) const {
    for (std::size_t index = balls_.size(); index-- > 0;) {
        const Ball& ball = balls_[index];
        int part = forest.part_of_site[ball.centre];
        double least = HUGE_VAL;
        const auto include = [&](int other_part, double other_penalty) {
            part = part == other_part ? part : mixed_parts;
            least = std::min(least, other_penalty);
        };
        if (ball.first_half == 0)
            for (int member = ball.begin; member < ball.end; ++member)
                include(forest.part_of_site[order_[member]], penalty[order_[member]]);
        else
            for (const int half : {ball.first_half, ball.first_half + 1})
                include(forest.part_of_ball[half], forest.least_penalty[half]);
        forest.part_of_ball[index] = part;
        forest.least_penalty[index] = least;
    }
}

/// Borůvka's algorithm: in each round, every part takes the cheapest edge that leaves it.
std::optional<std::vector<Edge>> BallTree::spanning_tree(const std::vector<double>& penalty) const {
    const std::size_t count = order_.size();
    boost::disjoint_sets_with_storage<> parts(count);
    Forest forest{std::vector<int>(count), std::vector<int>(balls_.size()),
                  std::vector<double>(balls_.size())};
    std::vector<Edge> tree;
    while (tree.size() + 1 < count) {
        for (const int site : order_)
            forest.part_of_site[site] = static_cast<int>(parts.find_set(site));
        summarise(forest, penalty);
        std::vector<Edge> cheapest(count, {.length = HUGE_VAL});
        for (std::size_t index = 0; index < count; ++index) {
            if (index % searches_per_poll == 0 && run_.should_stop())
                return std::nullopt;
            const int site = order_[index];
            const int part = forest.part_of_site[site];
            Edge& best = cheapest[part];
            const auto skip = [&](int ball, Distance least) {
                return forest.part_of_ball[ball] == part ||
                       least + penalty[site] + forest.least_penalty[ball] >= best.length;
            };
            search(site, 0, 0, skip, [&](int other) {
                if (forest.part_of_site[other] == part)
                    return;
                const double cost = sites_.distance(site, other) + penalty[site] + penalty[other];
                if (cost < best.length)
                    best = {site, other, cost};
            });
        }
        // Parts that choose each other in a ring do so by equal edges, so any one may be left out.
        for (const Edge& edge : cheapest)
            if (parts.find_set(edge.from) != parts.find_set(edge.to)) {
                parts.union_set(edge.from, edge.to);
                tree.push_back({edge.from, edge.to, sites_.distance(edge.from, edge.to)});
            }
    }
    return tree;
}

} // namespace ttp::bounds
