#include "solver/search/state/neighbourhood.hpp"

#include "solver/model/neighbours.hpp"

#include <nanoflann.hpp>

#include <array>

namespace ttp::search {
namespace {

constexpr struct NeighbourTuning {
    int instead_of_quadrants = 4; ///< more of the nearest, where there are no coordinates
    std::size_t leaf_size = 10;   ///< of the k-d tree; nanoflann's default
    int members_per_poll = 256;
} neighbour_tuning;

/// Points for a k-d tree whose distance is infinite outside one quadrant around the query.
struct QuadrantCloud {
    std::size_t kdtree_get_point_count() const { return points.size(); }
    double kdtree_get_pt(std::size_t index, std::size_t axis) const { return points[index][axis]; }
    template <class Box>
    bool kdtree_get_bbox(Box& /*box*/) const {
        return false;
    }

    /// Each quadrant has one of its two borders, and none has the centre.
    static int quadrant_of(double dx, double dy) {
        if (dx == 0 && dy == 0)
            return -1;
        return dx > 0 && dy >= 0 ? 0 : dx <= 0 && dy > 0 ? 1 : dx < 0 && dy <= 0 ? 2 : 3;
    }

    std::vector<std::array<double, 2>> points;
    int quadrant = 0;
};

struct QuadrantNorm {
    using ElementType = double;
    using DistanceType = double;

    explicit QuadrantNorm(const QuadrantCloud& points) : cloud(points) {}

    double evalMetric(const double* query, std::uint32_t index, std::size_t /*axes*/) const {
        const double dx = cloud.points[index][0] - query[0];
        const double dy = cloud.points[index][1] - query[1];
        return QuadrantCloud::quadrant_of(dx, dy) == cloud.quadrant ? dx * dx + dy * dy : HUGE_VAL;
    }

    double accum_dist(double query, double border, std::size_t axis) const {
        const bool ascending = axis == 0 ? cloud.quadrant % 3 == 0 : cloud.quadrant < 2;
        const double gap = ascending ? border - query : query - border;
        return gap < 0 ? HUGE_VAL : gap * gap;
    }

    const QuadrantCloud& cloud;
};

class QuadrantSearch {
public:
    explicit QuadrantSearch(QuadrantCloud cloud)
        : cloud_(std::move(cloud)), tree_(2, cloud_, {neighbour_tuning.leaf_size}) {}

    /// Adds the nearest member of each quadrant that the list lacks.
    void complete(int member, std::vector<int>& list) {
        const auto& centre = cloud_.points[member];
        std::array<bool, 5> covered{};
        for (const int other : list)
            covered[1 + QuadrantCloud::quadrant_of(cloud_.points[other][0] - centre[0],
                                                   cloud_.points[other][1] - centre[1])] = true;
        for (cloud_.quadrant = 0; cloud_.quadrant < 4; ++cloud_.quadrant) {
            std::uint32_t found = 0;
            double distance = 0;
            if (!covered[1 + cloud_.quadrant] &&
                tree_.knnSearch(centre.data(), 1, &found, &distance) > 0)
                list.push_back(static_cast<int>(found));
        }
    }

private:
    QuadrantCloud cloud_;
    nanoflann::KDTreeSingleIndexAdaptor<QuadrantNorm, QuadrantCloud, 2> tree_;
};

} // namespace

Neighbourhood::Neighbourhood(const Model& model, std::span<const LocationId> members, int nearest,
                             const Run& run)
    : first_(model.location_count() + 1) {
    const Metric& metric = model.metric();
    const Neighbours neighbours(
        metric, members,
        metric.has_coordinates() ? nearest : nearest + neighbour_tuning.instead_of_quadrants,
        [&run] { return run.should_stop(); });
    if (run.should_stop())
        return;
    std::optional<QuadrantSearch> quadrants;
    if (metric.has_coordinates()) {
        QuadrantCloud cloud;
        for (const LocationId location : members)
            cloud.points.push_back({metric.point(location).x, metric.point(location).y});
        quadrants.emplace(std::move(cloud));
    }

    std::vector<int> list;
    for (int member = 0; member < members.size() &&
                         (member % neighbour_tuning.members_per_poll != 0 || !run.should_stop());
         ++member) {
        list.assign(neighbours.of(member).begin(), neighbours.of(member).end());
        if (quadrants)
            quadrants->complete(member, list);
        for (const int other : list)
            all_.push_back({members[other], metric(members[member], members[other])});
        std::stable_sort(
            all_.end() - std::ssize(list), all_.end(),
            [](const Neighbour& a, const Neighbour& b) { return a.distance < b.distance; });
        first_[members[member] + 1] = all_.size();
    }
    for (std::size_t location = 1; location < first_.size(); ++location)
        first_[location] = std::max(first_[location], first_[location - 1]);
}

} // namespace ttp::search
