#pragma once

#include "solver/bounds/relaxation.hpp"

namespace ttp::bounds {

/// Tunes the charges so that cheap walks look like tours. It punishes three things that a tour
/// cannot do: rob a site twice, circle inside a set of sites, and fall short of the profit.
class Multipliers {
public:
    explicit Multipliers(const SiteData& sites);

    const Charges& charges() const { return charges_; }

    /// `time` and `stops` describe a good tour for the target, in the relaxation's unit.
    void set_target(Profit target, double time, double stops);
    /// One subgradient step against the cheapest walk; `step` is about 1 at first.
    void adjust(const Walk& walk, double step);

private:
    /// A multiplier. Its steps have about the size asked for, however noisy its subgradient is.
    struct Dual {
        double value = 0;
        double mean = 0;
        double square = 0;
        double weight = 0;

        void move(double gradient, double step);
    };
    /// A tour has no more legs inside a set than stops in it, not counting one chosen member.
    struct Cut {
        std::vector<int> members; ///< ascending
        int exempt = 0;
        Dual dual;
    };

    void remember(const Walk& walk);
    void renew_cuts();
    std::optional<Cut> broken_cut_around(int seed) const;
    void publish();

    const SiteData& sites_;
    double target_ = 0;
    double leg_time_ = 0;
    int steps_ = 0;
    std::vector<Dual> visit_duals_;
    Dual log_reward_;
    std::vector<Cut> cuts_;
    std::vector<double> mean_visits_; ///< of the recent walks
    std::vector<double> mean_legs_;   ///< for each pair of sites
    Charges charges_;
};

} // namespace ttp::bounds
