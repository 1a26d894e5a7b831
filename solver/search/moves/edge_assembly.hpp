#pragma once

#include "solver/model/random.hpp"
#include "solver/search/moves/trial.hpp"
#include "solver/search/state/effort.hpp"
#include "solver/search/state/problem_data.hpp"

namespace ttp::search {

/// Edge assembly crossover (Nagata and Kobayashi). The legs in which two tours of the same stops
/// differ fall into cycles that alternate between them. A child is the route with one cycle's legs
/// swapped for the mate's, and the subtours that this leaves joined as cheaply as possible.
class EdgeAssembly {
public:
    /// The route may change between children.
    EdgeAssembly(const ProblemData& data, const Route& route, const Route& mate, Effort& effort,
                 Random& random);

    /// The child of another cycle, as pieces of the route. False once there is none left.
    bool next_child(std::vector<Piece>& pieces);

private:
    /// Leg k has the tips 2k, where it begins, and 2k + 1.
    using Tip = int;

    LocationId location_of(Tip tip) const { return route_.order[(tip + 1) / 2]; }
    Tip tip_towards(LocationId from, LocationId to) const;
    void join(Tip one, Tip other);
    bool swap_legs(std::span<const LocationId> cycle);
    std::vector<std::vector<Piece>> subtours() const;
    bool join_to_another(std::span<const Piece> subtour);

    const ProblemData& data_;
    const Route& route_;
    Effort& effort_;
    std::vector<std::vector<LocationId>> cycles_; ///< each begins with a leg of the route
    std::vector<Tip> partner_;                    ///< in the child
    std::vector<int> cuts_;                       ///< ascending
    std::vector<int> marks_;                      ///< by position
    int mark_ = 0;
};

} // namespace ttp::search
