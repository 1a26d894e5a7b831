#pragma once

#include "solver/bounds/quota.hpp"
#include "solver/bounds/sketch.hpp"
#include "solver/bounds/source.hpp"
#include "solver/bounds/tour_length.hpp"
#include "solver/model/front.hpp"

namespace ttp::bounds {

/// No tour with a profit p ≥ `profit` is faster than time + slope · (p − profit).
struct Tangent {
    Profit profit = 0;
    Time time = 0;
    double slope = 0;
    Source source = Source::walks;

    Time at(Profit more) const { return time + slope * static_cast<double>(more - profit); }
};

/// A search of the tours with at least the profit of `others`.
struct SearchedTours {
    std::vector<FrontPoint> seen; ///< the best that it reached, ascending
    Tangent others;               ///< bounds all the rest

    Time least_time(Profit profit) const;
};

/// What the stages have found, and the bounds that follow. It outlives the model.
///
/// A tour takes f(0) · length + Σ (f(W) − f(W − 1)) · D(W), and each term is bounded on its own.
class Proof {
public:
    /// The sum is taken over at most `level_count` loads.
    Proof(const SiteData& sites, std::size_t level_count);

    /// All the tours with at least this profit; pass 0 for a fixed set of items.
    Tours reaching(Profit profit) const { return {profit, lightest_, heaviest_}; }

    Distance least_length(const Tours& some) const;
    std::vector<RemainingBound> least_remaining(const Tours& some) const;
    Time sum_over_loads(const Tours& some) const;
    Time least_time(Profit profit) const;
    /// The same, or a guess of the right size if nothing is proven yet.
    Time typical_time(const SiteData& sites, Profit profit) const;
    /// A light bag forces a long tour and a heavy bag a slow one, so the final loads are split into
    /// ranges that are bounded apart.
    Time least_time_by_final_load(Profit profit) const;

    /// The least times at the profits of the tangents.
    std::vector<FrontBound> staircase() const;

    /// Adds that no round trip through all sites is shorter.
    void raise_length(Distance round);

    Distance length_through_all = 0; ///< 0 unless every site must be visited
    Distance one_way = 0; ///< to a separate end, from the farthest site that a tour must have
    std::vector<Quota> tours;
    std::vector<Quota> tails;
    std::vector<Tangent> tangents; ///< ascending in profit
    std::vector<SearchedTours> searches;

    std::optional<Sketch> sketch; ///< from the layers, for their last target

    // Kept so that the bounds can be explained.
    TourLength held_karp;
    Distance saving = 0; ///< against a round trip through all sites
    int neighbours = 1;  ///< of the graph that the moats grew on

private:
    struct Level {
        Weight load;
        double slowdown;
    };

    void choose_levels(const Model& model, Weight last_load, std::size_t count);

    Weight lightest_;
    Weight heaviest_;
    Weight first_load_ = 0;     ///< carried from the very start
    std::vector<Level> levels_; ///< ascending from first_load_
};

} // namespace ttp::bounds
