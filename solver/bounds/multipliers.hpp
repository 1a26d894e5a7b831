#pragma once

#include "solver/bounds/recent_walks.hpp"
#include "solver/bounds/relaxation.hpp"

namespace ttp::bounds {

/// A multiplier. Its steps have about the size asked for, however noisy its subgradient is.
struct Dual {
    double value = 0;
    double mean = 0;
    double square = 0;
    double weight = 0;

    void move(double gradient, double step);
};

/// Tunes the charges so that cheap walks look like tours. It punishes three things that a tour
/// cannot do: rob a site twice, circle inside a set of sites, and fall short of the profit.
class Multipliers {
public:
    explicit Multipliers(const SiteData& sites);

    const Charges& charges() const { return charges_; }

    /// `leg_time` is about that of a good tour for the target, in the relaxation's unit.
    void set_scale(Profit target, double leg_time);
    /// Takes over the fees and the reward.
    void begin_with(const Charges& charges);
    /// One subgradient step against the cheapest walk; `step` is in legs.
    void adjust(const Walk& walk, double step);

private:
    struct Cut {
        SubtourCut set;
        Dual dual;
    };

    void renew_cuts();
    void publish();

    const SiteData& sites_;
    double target_ = 0;
    double leg_time_ = 0;
    int steps_ = 0;
    std::vector<Dual> visit_duals_;
    Dual log_reward_;
    std::vector<Cut> cuts_;
    RecentWalks recent_;
    Charges charges_;
};

} // namespace ttp::bounds
