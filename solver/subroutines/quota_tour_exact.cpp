#include "solver/subroutines/quota_tour.hpp"
#include "solver/subroutines/subset_paths.hpp"

#include <bit>
#include <tuple>

namespace ttp::subroutines {
namespace {

class ExactQuotaTours final : public QuotaTours {
public:
    ExactQuotaTours(SubsetPaths loops, std::span<const Item> stops, TableLog* log)
        : loops_(std::move(loops)), weights_(subset_sums(stops, &Item::weight)), log_(log) {}

    QuotaTour heaviest_within(Distance budget, const std::vector<bool>& taken,
                              const Run& /*run*/) const override {
        const auto merit = [&](Subset subset) {
            return std::tuple(weights_[subset], std::popcount(subset), -loops_.length(subset));
        };
        const Subset free = free_subset(taken);
        Subset best = 0;
        for (Subset subset = free; subset != 0; subset = (subset - 1) & free)
            if (weights_[subset] >= weights_[best] && loops_.length(subset) <= budget &&
                merit(subset) > merit(best))
                best = subset;
        if (log_)
            log_table(
                free,
                [this](Subset set) {
                    return TableLog::Row{{}, loops_.length(set), weights_[set]};
                },
                [this](Subset set) { return loops_.order(set); }, *log_);
        return {loops_.order(best), weights_[best], loops_.length(best), weights_[best]};
    }

private:
    SubsetPaths loops_;
    std::vector<Weight> weights_;
    TableLog* log_;
};

} // namespace

std::unique_ptr<QuotaTours> exact_quota_tours(const Metric& metric, LocationId root,
                                              std::span<const Item> stops, const Run& run,
                                              TableLog* log) {
    std::vector<LocationId> locations;
    for (const Item& stop : stops)
        locations.push_back(stop.location);
    return std::make_unique<ExactQuotaTours>(
        SubsetPaths(metric, root, locations, SubsetPaths::From::root, run), stops, log);
}

} // namespace ttp::subroutines
