#pragma once

#include "solver/run/run.hpp"

#include <utility>

namespace ttp::bounds::layers {

/// Counts work, in about nanoseconds, and looks at the run now and then. Work that it stops is left
/// half done, and must not be used.
class Meter {
public:
    explicit Meter(const Run& run) : run_(run) {}

    /// False once the run has stopped.
    bool spend(double work) {
        constexpr double work_per_poll = 3e5;
        spent_ += work;
        if (unpolled_ += work; unpolled_ > work_per_poll) {
            unpolled_ = 0;
            is_stopped_ = run_.should_stop();
        }
        return !is_stopped_;
    }
    bool is_stopped() const { return is_stopped_; }
    /// The work since the last call.
    double take() { return std::exchange(spent_, 0); }

private:
    const Run& run_;
    double spent_ = 0;
    double unpolled_ = 0;
    bool is_stopped_ = false;
};

} // namespace ttp::bounds::layers
