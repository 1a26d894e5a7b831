#pragma once

#include "solver/model/formula.hpp"
#include "solver/model/instance.hpp"

namespace ttp {

/// The paper's f, checked to be positive and non-decreasing, and ready to evaluate.
class Slowdown {
public:
    /// Throws Error, naming the weight at which f is undefined, not positive or decreasing.
    /// A formula is checked at every weight up to 2²¹; over a larger capacity, at 2¹⁹ weights.
    Slowdown(SlowdownSpec spec, Weight wmax);

    /// Defined for loads from 0 to last_finite_weight().
    double operator()(Weight load) const {
        if (spec_.kind == SlowdownKind::linear_speed)
            return 1 / (spec_.max_speed - speed_loss_ * static_cast<double>(load) / wmax_);
        return table_.empty() ? compute(load) : table_[load];
    }

    /// wmax, or the last load before the thief comes to a standstill.
    Weight last_finite_weight() const { return last_finite_; }
    const SlowdownSpec& spec() const { return spec_; }

private:
    double compute(Weight load) const;
    void check_parameters() const;
    void check_values(Weight wmax);

    SlowdownSpec spec_;
    double wmax_;
    double speed_loss_;
    Weight last_finite_ = 0;
    std::optional<Formula> formula_;
    std::vector<double> table_; ///< every value, when the capacity is small
};

} // namespace ttp
