#include "solver/contraction/contraction.hpp"

#include "solver/exact/exact.hpp"

#include <algorithm>
#include <numeric>

namespace ttp::contraction {
namespace {

constexpr struct ContractionTuning {
    LocationId most_locations = 400; ///< all pairs are measured
    ItemId most_items = 5'000;
    int fewest_clusters = 2;
    int most_clusters = 22;
    /// Of the spanning tree's length. With less left between clusters, other bounds are better.
    double least_kept_share = 0.45;
    double rounding_margin = 1e-9;
} contraction_tuning;

/// A minimum spanning tree by Prim's method. Each edge leads to a location that is new.
std::vector<Edge> spanning_tree(const Model& model) {
    std::vector<Edge> edges;
    for (LocationId location = 1; location < model.location_count(); ++location)
        edges.push_back({0, location, model.distance(0, location)});
    for (auto next = edges.begin(); next != edges.end(); ++next) {
        std::iter_swap(next, std::ranges::min_element(next, edges.end(), {}, &Edge::length));
        for (Edge& edge : std::span(next + 1, edges.end()))
            if (const Distance length = model.distance(next->to, edge.to); length < edge.length)
                edge = {next->to, edge.to, length};
    }
    return edges;
}

/// Single linkage: the tree falls apart at its longest edges.
class Clusters {
public:
    explicit Clusters(const Model& model)
        : model_(model), tree_(spanning_tree(model)), longest_first_(tree_.size()) {
        std::iota(longest_first_.begin(), longest_first_.end(), 0);
        std::ranges::stable_sort(longest_first_, std::greater(),
                                 [this](int edge) { return tree_[edge].length; });
    }

    Distance length_between(int clusters) const {
        Distance length = 0;
        for (const int edge : std::span(longest_first_).first(clusters - 1))
            length += tree_[edge].length;
        return length;
    }

    /// Unless `in_full`, without the distances and f, which are dear and no part of its size.
    std::shared_ptr<const Instance> merged(int clusters, bool in_full) const {
        const std::vector<LocationId> cluster_of = labels(clusters);
        const Instance& whole = model_.instance();
        Instance instance{.locations = std::vector<Location>(clusters),
                          .items = whole.items,
                          .capacity = whole.capacity,
                          .visit = whole.visit,
                          .start = std::nullopt};
        if (whole.start)
            instance.start = cluster_of[*whole.start];
        for (Item& item : instance.items)
            item.location = cluster_of[item.location];
        if (in_full) {
            instance.metric = {.kind = MetricKind::graph, .edges = gaps(cluster_of, clusters)};
            instance.slowdown = whole.slowdown;
        }
        return std::make_shared<const Instance>(std::move(instance));
    }

private:
    std::vector<LocationId> labels(int clusters) const {
        const auto cut = std::span(longest_first_).first(clusters - 1);
        std::vector<LocationId> cluster_of(model_.location_count());
        LocationId last = 0;
        for (int edge = 0; edge < tree_.size(); ++edge)
            cluster_of[tree_[edge].to] =
                std::ranges::count(cut, edge) > 0 ? ++last : cluster_of[tree_[edge].from];
        return cluster_of;
    }

    /// The shortest leg between each two clusters.
    std::vector<Edge> gaps(std::span<const LocationId> cluster_of, int clusters) const {
        std::vector<Edge> edges(clusters * clusters, {.length = HUGE_VAL});
        for (LocationId from = 0; from < cluster_of.size(); ++from)
            for (LocationId to = 0; to < cluster_of.size(); ++to)
                if (cluster_of[from] < cluster_of[to]) {
                    Edge& edge = edges[cluster_of[from] * clusters + cluster_of[to]];
                    edge = {cluster_of[from], cluster_of[to],
                            std::min(edge.length, model_.distance(from, to))};
                }
        std::erase_if(edges, [](const Edge& edge) { return edge.from == edge.to; });
        return edges;
    }

    const Model& model_;
    std::vector<Edge> tree_;
    std::vector<int> longest_first_;
};

Goal goal_of(const Request& request) {
    if (request.kind == ProblemKind::wtsp)
        return {.kind = request.kind, .items = request.items};
    if (request.kind == ProblemKind::cttp)
        return {.kind = request.kind, .target_profit = request.target_profit};
    return {.kind = ProblemKind::pareto};
}

} // namespace

std::optional<int> affordable_clusters(const Request& request, double seconds, const Run& run) {
    const Model& model = request.model;
    if (model.location_count() > contraction_tuning.most_locations ||
        model.item_count() > contraction_tuning.most_items || run.should_stop())
        return std::nullopt;
    const Clusters clusters(model);
    const Distance enough =
        contraction_tuning.least_kept_share * clusters.length_between(model.location_count());
    const Goal goal = goal_of(request);
    const Options options;
    for (int count = std::min(contraction_tuning.most_clusters, model.location_count());
         count >= contraction_tuning.fewest_clusters && clusters.length_between(count) > enough &&
         !run.should_stop();
         --count) {
        const Model merged(clusters.merged(count, false), goal);
        if (exact::estimated_seconds(request_for(merged, goal, options)) <= seconds)
            return count;
    }
    return std::nullopt;
}

std::vector<FrontPoint> merged_optima(const Request& request, int clusters, const Run& run) {
    // Before a separate end, the items of the start's cluster would have to be carried all the way.
    if (request.model.end())
        return {};
    const Goal goal = goal_of(request);
    const Options options;
    const Model merged(Clusters(request.model).merged(clusters, true), goal);
    const exact::Answer answer = exact::solve(request_for(merged, goal, options), run.silent(), {});
    std::vector<FrontPoint> optima;
    if (answer.proven)
        for (const Solution& solution : answer.solutions)
            optima.push_back(
                {solution.time * (1 - contraction_tuning.rounding_margin), solution.profit});
    return optima;
}

} // namespace ttp::contraction
