#pragma once

#include "solver/bounds/quota.hpp"

namespace ttp::bounds {

/// No tour with a profit p ≥ `profit` is faster than time + slope · (p − profit).
struct Tangent {
    Profit profit = 0;
    Time time = 0;
    double slope = 0;
};

/// What the stages have found, and the bounds that follow. It outlives the model.
///
/// A tour takes f(0) · length + Σ (f(W) − f(W − 1)) · D(W), and each term is bounded on its own.
class Proof {
public:
    /// The sum is taken over at most `level_count` loads.
    Proof(const Sites& sites, std::size_t level_count);

    /// Each bounds the tours with at least this profit; pass 0 for a fixed set of items.
    Distance least_length(Profit profit) const;
    std::vector<RemainingBound> least_remaining(Profit profit) const;
    Time least_time(Profit profit) const;

    Distance length_through_all = 0; ///< 0 unless every site must be visited
    std::vector<Quota> tours;
    std::vector<Quota> tails;
    std::vector<Tangent> tangents; ///< ascending in profit

private:
    struct Level {
        Weight load;
        double slowdown;
    };

    void choose_levels(const Model& model, Weight last_load, std::size_t count);

    Weight first_load_ = 0;     ///< carried from the very start
    std::vector<Level> levels_; ///< ascending from first_load_
};

} // namespace ttp::bounds
