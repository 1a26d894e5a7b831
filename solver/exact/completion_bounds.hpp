#pragma once

#include "solver/exact/large_table.hpp"
#include "solver/exact/load_grid.hpp"
#include "solver/run/run.hpp"

namespace ttp::exact {

/// A graph with what can be taken at each of its sites.
struct LabelProblem {
    const SiteGraph& graph;
    const Model& model;
    std::vector<std::vector<Haul>> hauls; ///< for each site
    Weight heaviest = 0;                  ///< no tour takes more
    std::vector<Haul> last_hauls;         ///< at the end
};

/// Upper bounds on the profit − rent · time that the rest of a tour can bring, for every set of
/// stops left, every position and every load.
///
/// It solves the problem backwards with loads on a grid. A load between two points counts as a
/// blend of them with the right mean, and blends can be added so that the sum again is a blend of
/// neighbours. The error is therefore of second order, where rounding down would lose up to a
/// step of the grid at every stop.
class CompletionBounds {
public:
    /// The size of a grid should be a multiple of this.
    static constexpr int lanes = 16;
    /// Bounds at the points of the grid.
    using Row = std::vector<float>;

    /// `price` is a guess of the profit that a unit of weight is worth.
    CompletionBounds(const LabelProblem& problem, double rent, double price, int most_points);

    static std::size_t bytes(int stop_count, int points);
    std::size_t bytes() const { return bytes(stops_, width_); }
    /// Roughly what `fill` takes on one core.
    double nanoseconds() const;
    /// Returns false if the run was stopped first.
    bool fill(const Run& run);

    double rent() const { return rent_; }

    /// The bounds on reaching a stop, before anything is taken there. `left` does not hold it.
    const float* on_arrival(Set left, int stop) const { return &table_[offset(left, stop)]; }
    /// Computes the bounds on leaving a site.
    void on_departure(Set left, int site, Row& row) const;

    double bound(const float* row, Weight weight) const {
        const LoadGrid::Place load = grid_.locate(weight);
        double value = row[load.below];
        if (load.share > 0)
            value = (1 - load.share) * value + load.share * row[load.below + 1];
        return value + rounding * (profit_scale_ + std::abs(value));
    }

private:
    static constexpr double rounding = 1e-5; ///< covers the sums in single precision

    std::size_t offset(Set left, int stop) const {
        return (std::size_t{only(stops_) / 2} * stop + index_without(left, stop)) * width_;
    }
    const float* leg_costs(int from, int to) const {
        return &leg_costs_[static_cast<std::size_t>(from * (stops_ + 1) + to) * width_];
    }
    /// From the bounds after taking a haul at a site to those before.
    void take_best_haul(int site, Row& after, float* before) const;

    int stops_;
    bool visits_all_;
    double rent_;
    LoadGrid grid_;
    int width_;
    double profit_scale_ = 1;
    std::vector<std::vector<LoadGrid::Gain>> gains_; ///< for each stop, and then for the end
    std::vector<float> leg_costs_;
    Row at_the_end_;
    LargeTable<float> table_;
};

} // namespace ttp::exact
