#pragma once

#include "solver/bounds/quota.hpp"

namespace ttp::bounds {

/// Prices for a unit of weight, read off the greedy packing. Every price gives valid bounds, so a
/// sample of the items is enough to choose good ones.
class Prices {
public:
    explicit Prices(const SiteData& sites);

    /// No packing is more profitable.
    Profit profit_ceiling() const;
    /// The most useful first. Only the first few are made once the run has stopped.
    std::vector<Quota> tail_quotas(const Run& run) const;
    std::vector<Quota> tour_quotas(const Run& run) const;

private:
    struct Step {
        double weight_so_far;
        double efficiency; ///< profit per weight
    };

    /// Of the item with which the greedy packing passes this share of the heaviest load; 0 if none.
    double efficiency_at(double share) const;

    const SiteData& sites_;
    std::vector<Step> greedy_;
};

} // namespace ttp::bounds
