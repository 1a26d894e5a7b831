#pragma once

#include "solver/search/plan.hpp"
#include "solver/search/trial.hpp"

namespace ttp::search {

/// Judges a trial by its travel time with the plan's packing as it is.
class LoadJudge {
public:
    static constexpr bool by_length = false;

    explicit LoadJudge(Plan& plan) : plan_(plan) {}

    double change(const Trial& trial, const Move& move, Distance /*length_change*/) const {
        const Ground& ground = plan_.ground();
        const auto& order = plan_.route.order;
        Time time = 0;
        double load = 0;
        LocationId here = order[0];
        trial.for_each_piece(move, [&](Piece piece) {
            const auto [low, high] = std::minmax(piece.first, piece.last);
            const double before = low == 0 ? 0 : plan_.stop(low - 1).load;
            const double after = plan_.stop(high).load;
            time += ground.distance(here, order[piece.first]) * ground.pace(load);
            if (piece.first < piece.last)
                time += plan_.time_under(low, high, load - before, 1);
            else if (piece.first > piece.last)
                time += plan_.time_under(low, high, load + after, -1);
            load += after - before;
            here = order[piece.last];
        });
        return time - plan_.time();
    }

    double pace_at(int position) const { return plan_.stop(position).pace; }

    double carrying(LocationId location, int position) const {
        return static_cast<double>(plan_.weight_at(location)) * plan_.stop(position).price;
    }

    double committed(int first_changed) {
        plan_.refresh(first_changed);
        return refresh_work_per_leg * plan_.legs();
    }

private:
    static constexpr double refresh_work_per_leg = 6;

    Plan& plan_;
};

} // namespace ttp::search
