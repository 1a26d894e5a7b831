#pragma once

#include "solver/exact/hauls.hpp"

namespace ttp::exact {

/// Evenly spaced loads from 0. A function of the load is given by its values at these points, and
/// is linear between them.
class LoadGrid {
public:
    /// A load that lies `share` of the way from the point `below` to the next.
    struct Place {
        int below = 0;
        double share = 0;
    };

    struct Gain {
        int points = 0; ///< the weight, in steps of the grid
        float profit = 0;
    };

    LoadGrid(Weight heaviest, int most_points);

    int size() const { return size_; }
    Place locate(Weight load) const {
        return {static_cast<int>(load / step_),
                static_cast<double>(load % step_) / static_cast<double>(step_)};
    }

    /// A non-decreasing function that is at most f at every load.
    std::vector<double> slowdown_floor(const Model& model) const;

    /// Hauls whose weights lie on the grid, such that each true haul is at best a blend of two
    /// neighbours among them, or of lighter ones. Any price is valid, but the bounds are closest
    /// if it is what a unit of weight is really worth.
    std::vector<Gain> gains(const std::vector<Haul>& hauls, double price) const;

private:
    Weight heaviest_;
    Weight step_;
    int size_;
};

} // namespace ttp::exact
