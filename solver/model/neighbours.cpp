#include "solver/model/neighbours.hpp"

#include <nanoflann.hpp>

#include <array>

namespace ttp {
namespace {

/// Coordinates in which the metric orders pairs as the Euclidean or the Manhattan distance does.
struct Embedding {
    Embedding(const Metric& metric, std::span<const LocationId> members) {
        for (const LocationId location : members) {
            const auto [x, y] = metric.point(location);
            if (is_geographic(metric.kind()))
                points.push_back(metric.direction(location));
            else if (metric.kind() == MetricKind::max_2d)
                points.push_back({x + y, x - y, 0});
            else
                points.push_back({x, y, 0});
        }
    }

    std::size_t kdtree_get_point_count() const { return points.size(); }
    double kdtree_get_pt(std::size_t index, std::size_t axis) const { return points[index][axis]; }
    template <class Box>
    bool kdtree_get_bbox(Box& /*box*/) const {
        return false;
    }

    std::vector<std::array<double, 3>> points;
};

/// Ends the search once it holds only coincident points, among which the tree cannot prune.
struct Nearest : nanoflann::KNNResultSet<double, std::uint32_t> {
    using KNNResultSet::KNNResultSet;

    bool addPoint(double distance, std::uint32_t index) {
        KNNResultSet::addPoint(distance, index);
        return worstDist() > 0;
    }
};

using GiveUp = std::function<bool()>;

bool gives_up_at(std::size_t member, const GiveUp& give_up) {
    return member % 256 == 255 && give_up && give_up();
}

template <class Norm>
std::vector<int> list_by_tree(const Embedding& embedding, std::size_t count,
                              const GiveUp& give_up) {
    const nanoflann::KDTreeSingleIndexAdaptor<Norm, Embedding, 3> tree(3, embedding, {10});
    std::vector<std::uint32_t> found(count + 1);
    std::vector<double> distances(count + 1);
    std::vector<int> lists;
    lists.reserve(embedding.points.size() * count);
    for (std::uint32_t member = 0; member < embedding.points.size(); ++member) {
        if (gives_up_at(member, give_up))
            return {};
        Nearest nearest(count + 1);
        nearest.init(found.data(), distances.data());
        tree.findNeighbors(nearest, embedding.points[member].data(), {});
        // Among coincident points the member itself need not come first, or at all.
        const auto self = std::find(found.begin(), found.end() - 1, member);
        lists.insert(lists.end(), found.begin(), self);
        lists.insert(lists.end(), self + 1, found.end());
    }
    return lists;
}

std::vector<int> list_by_table(const Metric& metric, std::span<const LocationId> members,
                               std::size_t count, const GiveUp& give_up) {
    std::vector<int> lists;
    std::vector<std::pair<Distance, int>> others;
    for (int member = 0; member < members.size(); ++member) {
        if (gives_up_at(member, give_up))
            return {};
        others.clear();
        for (int other = 0; other < members.size(); ++other)
            if (other != member)
                others.emplace_back(metric(members[member], members[other]), other);
        std::partial_sort(others.begin(), others.begin() + static_cast<int>(count), others.end());
        for (std::size_t rank = 0; rank < count; ++rank)
            lists.push_back(others[rank].second);
    }
    return lists;
}

} // namespace

Neighbours::Neighbours(const Metric& metric, std::span<const LocationId> members, int count,
                       const GiveUp& give_up)
    : count_(std::min<std::size_t>(count, members.empty() ? 0 : members.size() - 1)) {
    using Manhattan = nanoflann::L1_Adaptor<double, Embedding>;
    using Euclidean = nanoflann::L2_Simple_Adaptor<double, Embedding>;
    if (count_ == 0)
        return;
    if (metric.kind() == MetricKind::man_2d || metric.kind() == MetricKind::max_2d)
        lists_ = list_by_tree<Manhattan>({metric, members}, count_, give_up);
    else if (metric.has_coordinates())
        lists_ = list_by_tree<Euclidean>({metric, members}, count_, give_up);
    else
        lists_ = list_by_table(metric, members, count_, give_up);
    if (lists_.empty())
        count_ = 0;
}

} // namespace ttp
