#pragma once

#include "solver/run/run.hpp"

namespace ttp::search {

/// What a piece of work is taken to cost, in nominal nanoseconds. A counted search shares its work
/// out by these figures, so changing one changes the answer that a seed gives.
struct WorkCost {
    double fixed = 0;
    double each = 0;

    template <class Count>
    constexpr double operator()(Count count) const {
        return fixed + each * static_cast<double>(count);
    }
};

/// The allowance of one task. Work is reported in nominal nanoseconds. A counted allowance ends
/// after that much work, so its task is repeatable; any other ends by the clock.
class Effort {
public:
    Effort(Run run, double seconds, bool counted)
        : run_(std::move(run)), allowance_(seconds), counted_(counted),
          started_(run_.seconds_elapsed()), stopped_(run_.should_stop()) {}

    void spend(double nanoseconds) {
        spent_ += nanoseconds;
        if (spent_ < next_look_)
            return;
        next_look_ = spent_ + between_looks;
        stopped_ = stopped_ || run_.should_stop();
        used_ = counted_ ? seconds_spent() : run_.seconds_elapsed() - started_;
    }

    double seconds_spent() const { return spent_ * 1e-9; }
    double fraction_used() const { return used_ / allowance_; }
    /// The task should finish what it is doing and return.
    bool used_up() const { return stopped_ || used_ >= allowance_; }
    /// The task should return at once.
    bool stopped() const { return stopped_; }

private:
    /// Work, so that the clock costs next to nothing.
    static constexpr double between_looks = 20'000;

    Run run_;
    double allowance_;
    bool counted_;
    double started_;
    bool stopped_;
    double spent_ = 0;
    double used_ = 0;
    double next_look_ = 0;
};

} // namespace ttp::search
