#pragma once

#include "solver/run/run.hpp"

#include <algorithm>

namespace ttp::bounds {

/// What a stage may use: a fixed amount of work, and a share of the time left if there is a limit.
class StageBudget {
public:
    StageBudget(const Run& run, double time_share, double work)
        : run_(run.seconds_left() ? run.within(*run.seconds_left() * time_share) : run),
          seconds_(run_.seconds_left()), work_(work) {}

    void spend(double work) { spent_ += work; }
    bool is_spent() const { return spent_ >= work_ || run_.should_stop(); }

    /// From 0 to 1, by whichever of work and time runs out first.
    double progress() const {
        const double by_time = seconds_ > 0 ? 1 - *run_.seconds_left() / *seconds_ : 0;
        return std::min(1.0, std::max(by_time, spent_ / work_));
    }

private:
    Run run_;
    std::optional<double> seconds_;
    double work_;
    double spent_ = 0;
};

} // namespace ttp::bounds
