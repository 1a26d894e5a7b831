#include "app/studio/session/search_history.hpp"

#include <algorithm>
#include <cmath>

namespace ttp::studio {
namespace {

std::size_t entries_in(const Solution& solution) {
    return solution.tour.size() + solution.items.size();
}

bool has_figures_of(const SearchHistory::Moment& moment, const std::vector<Solution>& solutions) {
    return std::ranges::equal(moment.points, solutions,
                              [](FrontPoint point, const Solution& other) {
                                  return point.time == other.time && point.profit == other.profit;
                              });
}

} // namespace

void SearchHistory::add(const Result& so_far, const QString& phase) {
    const std::vector<Solution>& all = so_far.solutions;
    if (all.empty() || (!moments_.empty() && has_figures_of(*moments_.back(), all)))
        return;
    Moment moment{.seconds = so_far.seconds, .phase = phase};
    std::size_t whole = 0;
    for (const Solution& solution : all) {
        moment.points.push_back({solution.time, solution.profit});
        whole += entries_in(solution);
    }
    constexpr std::size_t fewest_sampled_moments = 16;
    const std::size_t stride = whole * fewest_sampled_moments / most_entries + 1;
    constexpr std::size_t entries_in_a_point = sizeof(FrontPoint) / sizeof(LocationId);
    moment.entries = entries_in_a_point * all.size();
    for (std::size_t index = (all.size() - 1) % stride; index < all.size(); index += stride) {
        const Solution& kept = all[index];
        moment.solutions.push_back(
            {kept.tour, kept.items, kept.profit, kept.weight, kept.distance, kept.time});
        moment.entries += entries_in(kept);
    }
    moments_.push_back(std::make_shared<const Moment>(std::move(moment)));
    thin();
}

SearchHistory SearchHistory::up_to(const Result& result, const QString& phase) const {
    SearchHistory known = *this;
    std::erase_if(known.moments_,
                  [&](const auto& moment) { return moment->seconds > result.seconds; });
    std::erase_if(known.bounds_,
                  [&](const BoundSoFar& bound) { return bound.seconds > result.seconds; });
    known.add(result, phase);
    return known;
}

/// Closeness is by ratio, since most happens early.
void SearchHistory::thin() {
    const auto is_too_large = [this] {
        std::size_t entries = 0;
        for (const auto& moment : moments_)
            entries += moment->entries;
        return moments_.size() > most_moments || entries > most_entries;
    };
    while (moments_.size() > 2 && is_too_large()) {
        auto closest = moments_.begin() + 1;
        double least = HUGE_VAL;
        for (auto moment = closest; moment + 1 != moments_.end(); ++moment)
            if (const double span = moment[1]->seconds / moment[-1]->seconds; span < least) {
                least = span;
                closest = moment;
            }
        moments_.erase(closest);
        ++dropped_;
    }
}

} // namespace ttp::studio
