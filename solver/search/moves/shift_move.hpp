#pragma once

#include "solver/search/moves/descent.hpp"

#include <array>

namespace ttp::search {

/// Or-opt under load: moves up to three consecutive stops next to a neighbour or an end.
/// Unlike a chain it may lengthen the tour a lot, to pick up a heavy item later. Each place is
/// screened in constant time from the judge's first-order terms.
template <class Judge>
class ShiftMove {
public:
    explicit ShiftMove(Descent<Judge>& descent) : descent_(descent) {}

    /// Applies an improving shift of a stretch that ends in `head`, if it finds one.
    bool improve(LocationId head) {
        const Trial::Spot spot = descent_.trial.spot(head);
        if (spot.rank == 0 || spot.rank == descent_.route.real_legs())
            return false;
        for (const bool forwards : {true, false}) {
            Stretch stretch{{head}, 1, spot.rank, spot.rank, spot.before, spot.after};
            if (forwards && place(stretch))
                return true;
            while (grow(stretch, forwards))
                if (place(stretch))
                    return true;
        }
        return false;
    }

private:
    static constexpr std::size_t longest_stretch = 3; ///< as in Or's own move
    static constexpr int breadth = 10; ///< neighbours tried; farther ones rarely gain
    static constexpr double screening_work = 22;

    struct Stretch {
        std::array<LocationId, longest_stretch> stops; ///< from the head on
        int size;
        int low_rank;
        int high_rank;
        LocationId before;
        LocationId after;
        Distance inner = 0;
        bool head_first = true;
    };

    bool grow(Stretch& stretch, bool forwards) const {
        LocationId& next = forwards ? stretch.after : stretch.before;
        if (stretch.size == stretch.stops.size() || next == descent_.route.start() ||
            next == descent_.route.end())
            return false;
        stretch.inner += descent_.data.distance(stretch.stops[stretch.size - 1], next);
        stretch.stops[stretch.size++] = next;
        stretch.head_first = forwards;
        const Trial::Spot spot = descent_.trial.spot(next);
        (forwards ? stretch.high_rank : stretch.low_rank) = spot.rank;
        next = forwards ? spot.after : spot.before;
        return true;
    }

    /// What the stretch costs at a position, to first order, if it adds `detour` there.
    double cost_at(const Stretch& stretch, int position, Distance detour) const {
        double cost = descent_.judge.slowdown_at(position) * (detour + stretch.inner);
        for (int index = 0; index < stretch.size; ++index)
            cost += descent_.judge.carrying(stretch.stops[index], position);
        return cost;
    }

    bool place(const Stretch& stretch) {
        const ProblemData& data = descent_.data;
        const LocationId head = stretch.stops[0];
        const LocationId tail = stretch.stops[stretch.size - 1];
        const Distance saved = data.distance(stretch.before, stretch.head_first ? head : tail) +
                               data.distance(stretch.after, stretch.head_first ? tail : head) -
                               data.distance(stretch.before, stretch.after);
        const double cost_now = cost_at(stretch, stretch.low_rank, saved);

        const auto beside = [&](LocationId anchor, Distance to_anchor) {
            descent_.effort.spend(screening_work);
            const Trial::Spot spot = descent_.trial.spot(anchor);
            for (const bool after : {true, false}) {
                const int leg =
                    after ? spot.rank : (spot.rank == 0 ? descent_.route.legs() : spot.rank) - 1;
                if ((leg >= stretch.low_rank - 1 && leg <= stretch.high_rank) ||
                    leg == descent_.route.real_legs())
                    continue;
                const LocationId other = after ? spot.after : spot.before;
                const Distance detour =
                    to_anchor + data.distance(tail, other) - data.distance(anchor, other);
                if (cost_at(stretch, leg, detour) < cost_now + descent_.slack / 2 &&
                    descent_.try_move(move_to(stretch, leg, after != stretch.head_first),
                                      detour - saved)) {
                    for (const LocationId end :
                         {head, tail, stretch.before, stretch.after, anchor, other})
                        descent_.wake(end);
                    return true;
                }
            }
            return false;
        };

        int seen = 0;
        for (const auto& [anchor, distance] : data.neighbourhood.of(head))
            if (descent_.route.visits(anchor) && seen++ < breadth && beside(anchor, distance))
                return true;
        const Route& route = descent_.route;
        return beside(route.start(), data.distance(head, route.start())) ||
               (route.is_open && beside(route.end(), data.distance(head, route.end())));
    }

    static Move move_to(const Stretch& stretch, int leg, bool reversed) {
        if (leg > stretch.high_rank)
            return {stretch.low_rank - 1, stretch.high_rank, leg, true, reversed, false};
        return {leg, stretch.low_rank - 1, stretch.high_rank, true, false, reversed};
    }

    Descent<Judge>& descent_;
};

} // namespace ttp::search
