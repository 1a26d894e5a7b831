#pragma once

#include "solver/bounds/multipliers.hpp"
#include "solver/closing/charges.hpp"

namespace ttp::closing {

/// The Lagrange multipliers of a region: for visits, for the profit, and for both kinds of cut. At
/// first the fees of a good path's stops just cancel their rewards. Each finds its own size of
/// step.
class Duals {
public:
    /// `time` is about that of the paths in question, and positive.
    Duals(const Network& network, std::span<const Stop> good_path, Time time);

    Charges charges() const;
    /// The least time of a path, if no walk costs less than this under the charges.
    Time time_for(const Charges& charges, double cost) const;
    /// The inverse: a walk that costs this much is no path faster than `time`.
    double cost_for(const Charges& charges, Time time) const;

    /// One subgradient step against the cheapest walk. `step` is a time, about that of a stop.
    void adjust(std::span<const Stop> walk, SiteSet required, double step, ExitFinder& finder);
    /// Must be called before the duals are used with another scale.
    void recount_exits(const ExitFinder& finder);

private:
    /// Its steps lengthen while its subgradient keeps one sign, and shorten while that flickers.
    struct Paced {
        bounds::Dual dual;
        double pace = 1;

        void move(double gradient, double step, bool is_signed);
    };
    struct Cut {
        bounds::SubtourCut set;
        Paced price;
    };
    struct Exit {
        ExitCut cut;
        Paced price;
    };

    double offset(const Charges& charges) const;
    void adjust_reward(std::span<const Stop> walk, const std::vector<int>& visits, SiteSet required,
                       double step);
    void renew_cuts(SiteSet required);
    void renew_exits(ExitFinder& finder, double step);

    const Network* network_;
    double needed_; ///< the profit that the sites must bring
    double whole_time_;
    std::vector<Paced> fees_;
    std::vector<double> usual_profit_; ///< of each site
    Paced log_reward_;
    std::vector<Cut> cuts_;
    std::vector<Exit> exits_;
    bounds::RecentWalks recent_;
    int steps_ = 0;
};

} // namespace ttp::closing
