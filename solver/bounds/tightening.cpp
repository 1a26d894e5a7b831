#include "solver/bounds/tightening.hpp"

#include "solver/bounds/layers/layers.hpp"

#include <array>

namespace ttp::bounds {
namespace {

constexpr struct TighteningTuning {
    int neighbours = 10;
    double time_share = 0.97; ///< the last bound takes a moment more

    // Of a point of a front.
    double least_rounds = 55;
    double most_turns = 40; ///< with more work than that needs, each point gets more
    double close_enough = 1.01;
    /// Points that lie so many apart gain nothing from each other.
    std::ptrdiff_t reach = 8;
} tightening_tuning;

void add_search(Certificate& certificate, Tangent found) {
    Proof proof = *certificate.proof;
    proof.searches.push_back({.others = found});
    if (!certificate.front.empty())
        certificate.front = proof.staircase();
    certificate.proof = std::make_shared<const Proof>(std::move(proof));
}

/// The layers' map, and what it refers to.
class MeasuredSites {
public:
    MeasuredSites(const Request& request, const Run& run)
        : sites_(request, run), balls_(sites_, run),
          graph_(sites_.count() < 2 ? std::nullopt
                                    : balls_.near_graph(tightening_tuning.neighbours)) {}

    /// Unset if there is nothing to bound, or the run has stopped.
    std::optional<layers::Map> map(const Proof& proof) const {
        if (!graph_)
            return std::nullopt;
        return layers::Map{sites_, balls_, *graph_, proof.held_karp.plain_tree};
    }

private:
    SiteData sites_;
    BallTree balls_;
    std::optional<NearGraph> graph_;
};

/// The point with the widest gap, unless one near it has been tried.
std::optional<std::ptrdiff_t> neediest_point(std::span<const Solution> points,
                                             std::span<const std::ptrdiff_t> tried,
                                             const Proof& proof) {
    std::optional<std::ptrdiff_t> neediest;
    double most = 0;
    for (std::ptrdiff_t index = 0; index < std::ssize(points); ++index) {
        std::ptrdiff_t apart = tightening_tuning.reach;
        for (const std::ptrdiff_t other : tried)
            apart = std::min(apart, std::abs(index - other));
        const Time time = points[index].time;
        const Time enough = tightening_tuning.close_enough * proof.least_time(points[index].profit);
        if (const double need =
                time > enough ? static_cast<double>(apart) * (1 - enough / time) : 0;
            need > most) {
            most = need;
            neediest = index;
        }
    }
    return neediest;
}

} // namespace

Time least_time_by_cases(const Request& request, const Certificate& certificate, Time best,
                         double work, const Run& run, const Polish& polish) {
    const MeasuredSites measured(request, run);
    const std::optional<layers::Map> map = measured.map(*certificate.proof);
    if (!map || best <= 0)
        return 0;
    return layers::least_time_by_cases(*map, {request.target_profit, best},
                                       {run, tightening_tuning.time_share, work}, polish, run, {});
}

void tighten_front(Certificate& certificate, const Request& request,
                   std::span<const Solution> points, double work, const Run& run) {
    Proof proof = *certificate.proof;
    const MeasuredSites measured(request, run);
    const std::optional<layers::Map> map = measured.map(proof);
    if (!map)
        return;
    const int turns = static_cast<int>(
        std::clamp(work / (tightening_tuning.least_rounds * layers::round_work(map->sites)), 1.0,
                   tightening_tuning.most_turns));
    std::vector<std::ptrdiff_t> tried;
    for (int turn = 0; turn < turns && !run.should_stop(); ++turn) {
        const std::size_t first = tried.size();
        std::array<std::vector<Tangent>, 2> tangents{proof.tangents, proof.tangents};
        std::array<Time, 2> times{};
        for (std::size_t side = 0; side < times.size(); ++side)
            if (const auto point = neediest_point(points, tried, proof))
                tried.push_back(*point);
        run.for_each(tried.size() - first, [&](std::size_t side) {
            const Solution& point = points[tried[first + side]];
            times.at(side) = layers::least_time_by_cases(
                *map, {point.profit, point.time}, {run, tightening_tuning.time_share, work / turns},
                {}, run, tangents.at(side));
        });
        for (std::size_t side = 0; first + side < tried.size(); ++side) {
            proof.searches.push_back({.others = {points[tried[first + side]].profit, times.at(side),
                                                 0, Source::layers}});
            for (std::size_t step = 0; step < proof.tangents.size(); ++step)
                proof.tangents[step] = std::ranges::max(
                    proof.tangents[step], tangents.at(side)[step], {}, &Tangent::time);
        }
    }
    certificate.front = proof.staircase();
    certificate.proof = std::make_shared<const Proof>(std::move(proof));
}

void raise_to(Certificate& certificate, const Request& request, Time time, Source source) {
    if (time <= certificate.request_time)
        return;
    certificate.request_time = time;
    add_search(certificate, {request.target_profit, time, 0, source});
}

void lower_to(Certificate& certificate, const Request& request, Profit profit) {
    if (profit >= certificate.within_budget)
        return;
    certificate.within_budget = profit;
    add_search(certificate, {profit + 1, request.too_late(), 0, Source::search});
}

} // namespace ttp::bounds
