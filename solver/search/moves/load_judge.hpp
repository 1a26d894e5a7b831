#pragma once

#include "solver/search/moves/trial.hpp"
#include "solver/search/state/state.hpp"

namespace ttp::search {

/// Judges a trial by its travel time with the state's packing as it is.
class LoadJudge {
public:
    static constexpr bool by_length = false;

    explicit LoadJudge(State& state) : state_(state) {}

    double change(const Trial& trial, const Move& move, Distance /*length_change*/) const {
        const ProblemData& data = state_.data();
        const auto& order = state_.route.order;
        Time time = 0;
        double load = 0;
        LocationId here = order[0];
        trial.for_each_piece(move, [&](Piece piece) {
            const auto [low, high] = std::minmax(piece.first, piece.last);
            const double before = low == 0 ? 0 : state_.stop(low - 1).load;
            const double after = state_.stop(high).load;
            time += data.distance(here, order[piece.first]) * data.slowdown(load);
            if (piece.first < piece.last)
                time += state_.time_under(low, high, load - before, 1);
            else if (piece.first > piece.last)
                time += state_.time_under(low, high, load + after, -1);
            load += after - before;
            here = order[piece.last];
        });
        return time - state_.time();
    }

    double slowdown_at(int position) const { return state_.stop(position).slowdown; }

    double carrying(LocationId location, int position) const {
        return static_cast<double>(state_.weight_at(location)) * state_.stop(position).price;
    }

    double committed(int first_changed) {
        state_.refresh(first_changed);
        return refresh_work_per_leg * state_.legs();
    }

private:
    static constexpr double refresh_work_per_leg = 6;

    State& state_;
};

} // namespace ttp::search
