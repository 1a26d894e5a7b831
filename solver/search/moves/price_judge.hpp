#pragma once

#include "solver/search/moves/trial.hpp"
#include "solver/search/state/state.hpp"

#include <array>

namespace ttp::search {

/// Judges a trial together with the repacking that it allows, to first order.
///
/// The state's slowdown and price of weight are frozen as functions of the position. A location
/// then has a cost at every position: half its two legs at that slowdown, plus, for each of its
/// items, the cheaper of carrying it from there and forgoing its profit. Costs are interpolated
/// between a few knots, so prefix sums give the cost of any piece at any place in either direction.
/// The estimate is optimistic for large changes, and the state is stale until it is refreshed.
class PriceJudge {
public:
    static constexpr bool by_length = false;

    explicit PriceJudge(State& state) : state_(state) {}

    /// Freezes the state's prices. `profit_value` is the time that a unit of profit is worth;
    /// unset keeps the packing as it is. Returns the work done.
    double reprice(std::optional<double> profit_value);

    double change(const Trial& trial, const Move& move, Distance length_change) const;
    double change(std::span<const Piece> pieces) const;
    double slowdown_at(int position) const { return places_[position].slowdown; }
    double carrying(LocationId location, int position) const {
        const Place& place = places_[position];
        const auto& costs = carrying_[location];
        return costs[place.interval] +
               (costs[place.interval + 1] - costs[place.interval]) * place.share;
    }
    double committed(int first_changed);

private:
    /// More follow the prices better, but each commit pays for all.
    static constexpr int knot_count = 12;

    struct Place {
        double slowdown = 0;
        double share = 0; ///< of the way through its interval
        int interval = 0;
    };
    /// Over the positions before one: their costs at a knot, plain and times the position.
    struct Sums {
        double plain = 0;
        double weighted = 0;
    };

    void place_knots();
    double cost_of(Piece piece, int rank) const;
    template <class ForEachPiece>
    double change_by(const ForEachPiece& for_each_piece) const;

    State& state_;
    std::array<int, knot_count> knots_{};
    std::array<double, knot_count> knot_slowdowns_{};
    std::array<double, knot_count> inverse_widths_{};
    std::vector<Place> places_;
    std::vector<std::array<double, knot_count>> carrying_; ///< by location
    std::vector<std::array<Sums, knot_count>> sums_;
    std::vector<double> cost_before_;  ///< of the route as it stands
    std::vector<Distance> leg_before_; ///< the leg that enters a position
};

} // namespace ttp::search
