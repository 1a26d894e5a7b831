#pragma once

#include "solver/model/model.hpp"

namespace ttp::search {

/// f and its slope from small tables, so that every kind of f costs the search about the same.
/// Values are within 1e-5 of f. Loads outside the capacity are clamped to it.
class SlowdownTable {
public:
    static constexpr double most_error = 1e-3; ///< of a time, with a wide margin

    explicit SlowdownTable(const Model& model);

    double operator()(double load) const {
        load = std::clamp(load, 0.0, capacity_);
        if (speed_loss_ >= 0)
            return 1 / (max_speed_ - speed_loss_ * load);
        const Cell& cell = cells_[static_cast<std::size_t>(load * cells_per_weight_)];
        if (cell.rise < 0)
            return exactly(load);
        return cell.value + cell.rise * (load - cell.from);
    }

    /// The rise of f per unit of weight, smoothed over about one item so that steps have one too.
    double slope(double load) const {
        const double place = std::clamp(load, 0.0, capacity_) * slopes_per_weight_;
        const auto index = static_cast<int>(place);
        return slopes_[index] + (slopes_[index + 1] - slopes_[index]) * (place - index);
    }

    bool is_constant() const { return (*this)(0) == (*this)(capacity_); }

private:
    struct Cell {
        double from = 0;
        double value = 0;
        double rise = 0; ///< negative where f is too far from a straight line
    };

    double exactly(double load) const;
    void tabulate_values();
    void tabulate_slopes();

    const Model& model_;
    double capacity_;
    double max_speed_ = 1;
    double speed_loss_ = -1; ///< per unit of weight; negative unless the speed is linear
    double cells_per_weight_ = 1;
    double slopes_per_weight_ = 0;
    std::vector<Cell> cells_;
    std::vector<double> slopes_;
};

} // namespace ttp::search
