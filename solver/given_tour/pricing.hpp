#pragma once

#include "solver/given_tour/course.hpp"
#include "solver/run/run.hpp"

namespace ttp::given_tour {

/// A Lagrangian bound on profit − rent · time. On each leg, f is replaced by a straight line below
/// it. A unit of weight then has a price at every stop, and each item can be judged alone.
struct Prices {
    double rent = 0;
    std::vector<double> of_weight; ///< for each stop
    /// For each stop: what the legs from there on and the capacity add to the bound.
    std::vector<double> base;
    double ceiling = 0; ///< no packing is worth more
    double margin = 0;  ///< covers the rounding of any sum of these terms
    // The fractional packing that the prices suggest.
    double profit = 0;
    Time time = 0;
};

/// Finds good prices. They are close to the best packing where f is convex, and valid for any f.
class Pricer {
public:
    explicit Pricer(const Course& course);

    Prices at(double rent, const Run& run);
    /// For the rent at which `is_past` turns true as the packing gets richer. A search for it ends
    /// early on prices that are `near_enough`.
    Prices where(const std::function<bool(const Prices&)>& is_past,
                 const std::function<bool(const Prices&)>& near_enough, const Run& run);

    /// In about nanoseconds.
    double work() const { return work_; }

private:
    /// At no load is it above f.
    struct Line {
        double at_zero = 0;
        double slope = 0;
    };

    /// Returns whether the price was too low.
    bool shoot(double rent, double first_price, Prices* prices);

    const Course& course_;
    std::vector<double> profits_;
    std::vector<double> weights_;
    double cells_per_weight_ = 1;
    std::vector<Line> lines_; ///< for each cell of loads, the one that touches the hull of f there
    double usual_rent_ = 1;
    double last_rent_ = 0;
    double last_price_ = 1;
    double work_ = 0;
};

} // namespace ttp::given_tour
