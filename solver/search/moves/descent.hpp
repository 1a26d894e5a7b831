#pragma once

#include "solver/search/moves/trial.hpp"
#include "solver/search/state/effort.hpp"
#include "solver/search/state/problem_data.hpp"

namespace ttp::search {

/// What tour moves share: a trial, what it has changed so far, and the locations around
/// which an improvement is still worth looking for.
///
/// A Judge says what a trial costs, in the units of time or length:
///   change(trial, move, length_change)  the cost after the move, less the route's own
///   committed(first_changed)            the route changed; returns the work of catching up
/// Unless it goes `by_length`, it also gives first-order terms for screening moves:
///   slowdown_at(position), carrying(location, position)
template <class Judge>
struct Descent {
    static constexpr WorkCost judging_work{60, 12}; ///< by pieces of the trial

    Descent(const ProblemData& on, Route& of, Judge& by, Effort& allowance)
        : data(on), route(of), judge(by), effort(allowance), trial(of),
          queued(on.model.location_count()) {}

    /// Applies the move if the trial then costs less than before. `longer` is what it adds to the
    /// length recorded so far.
    bool try_move(const Move& move, Distance longer) {
        if constexpr (!Judge::by_length)
            effort.spend(judging_work(trial.piece_count()));
        const double change = judge.change(trial, move, length_change + longer);
        if (!(change < cost_change - tolerance))
            return false;
        trial.apply(move);
        cost_change = change;
        length_change += longer;
        return true;
    }

    void wake(LocationId location) {
        if (queued[location] == 0)
            queue.push_back(location);
        queued[location] = 1;
    }

    const ProblemData& data;
    Route& route;
    Judge& judge;
    Effort& effort;
    Trial trial;
    double cost_change = 0;
    Distance length_change = 0;
    double tolerance = 0; ///< a smaller gain is rounding
    Distance slack = 0;   ///< how much longer a move may make the tour and still be judged
    std::vector<LocationId> queue;
    std::vector<std::uint8_t> queued;
};

} // namespace ttp::search
