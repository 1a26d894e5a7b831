#pragma once

#include "solver/search/state/route.hpp"

#include <algorithm>
#include <cstdlib>
#include <span>
#include <utility>

namespace ttp::search {

/// A stretch of a route by its positions, in the order travelled: backwards if first > last.
struct Piece {
    int first = 0;
    int last = 0;

    int size() const { return std::abs(last - first) + 1; }
    int step() const { return last < first ? -1 : 1; }
    Piece backwards() const { return {last, first}; }
};

/// Gives the pieces of the same closed tour, travelled the other way. There are at least two.
void turn(std::span<const Piece> pieces, std::vector<Piece>& turned);

/// Cuts the legs a ≤ b ≤ c and rearranges the two stretches between the cuts.
/// This covers 2-opt (b = c), every 3-opt move and Or-opt. The default changes nothing.
struct Move {
    int a = 0;
    int b = 0;
    int c = 0;
    bool swap = false;
    bool reverse_early = false; ///< the stretch between a and b
    bool reverse_late = false;  ///< the stretch between b and c
};

/// The edges that a trial removes and adds, which can be tried on another route.
struct Exchange {
    std::vector<std::pair<LocationId, LocationId>> removed;
    std::vector<std::pair<LocationId, LocationId>> added;
};
using Journal = std::vector<Exchange>;

/// A tentative rearrangement of a route, as a short list of its pieces. Moves and look-ups cost
/// time in the number of pieces, not of locations, and sums over a piece come from prefix sums.
/// A location's place in the trial is its rank; in the route, its position.
class Trial {
public:
    struct Spot {
        int rank;
        LocationId before;
        LocationId after;
    };
    struct Part {
        int low;  ///< the smallest position
        int span; ///< the largest position less `low`
        int rank; ///< of the piece's first location
        Piece piece;
        LocationId before;
        LocationId after;
    };
    using Parts = std::vector<Part>;

    explicit Trial(Route& route) : route_(route) { reset(); }

    /// Back to the route as it is now.
    void reset();
    bool unchanged() const { return parts_.size() == 1; }
    std::size_t piece_count() const { return parts_.size(); }
    const Parts& parts() const { return parts_; }
    void restore(const Parts& parts) { parts_ = parts; }

    Spot spot(LocationId location) const {
        const int position = route_.position[location];
        const Part* part = parts_.data();
        while (static_cast<unsigned>(position - part->low) > static_cast<unsigned>(part->span))
            ++part;
        const auto [first, last] = part->piece;
        const int step = part->piece.step();
        return {part->rank + (position - first) * step,
                position == first ? part->before : route_.order[position - step],
                position == last ? part->after : route_.order[position + step]};
    }

    LocationId at(int rank) const {
        const Part& part = parts_[part_at(rank)];
        return route_.order[part.piece.first + (rank - part.rank) * part.piece.step()];
    }

    /// Calls visit(Piece) in travel order for the tour that the move would give.
    template <class Visit>
    void for_each_piece(const Move& move, Visit&& visit) const {
        walk(0, move.a, false, visit);
        if (move.swap)
            walk(move.b + 1, move.c, move.reverse_late, visit);
        walk(move.a + 1, move.b, move.reverse_early, visit);
        if (!move.swap)
            walk(move.b + 1, move.c, move.reverse_late, visit);
        walk(move.c + 1, route_.legs(), false, visit);
    }

    void apply(const Move& move);
    /// Starts anew from these pieces of the route.
    void assign(std::span<const Piece> pieces);
    Exchange exchange() const;
    /// Starts anew from the exchange. False if it does not give a tour of this route.
    bool adopt(const Exchange& exchange);
    /// Writes the trial into the route and resets. Returns the first position that changed.
    int commit();

private:
    int part_at(int rank) const {
        int index = 0;
        while (rank > parts_[index].rank + parts_[index].span)
            ++index;
        return index;
    }

    template <class Visit>
    void walk(int from, int to, bool backwards, Visit& visit) const {
        for (int index = from <= to ? part_at(backwards ? to : from) : 0; from <= to;
             index += backwards ? -1 : 1) {
            const Part& part = parts_[index];
            const int low = std::max(from, part.rank);
            const int high = std::min(to, part.rank + part.span);
            const int first = part.piece.first + (low - part.rank) * part.piece.step();
            const int last = part.piece.first + (high - part.rank) * part.piece.step();
            visit(backwards ? Piece{last, first} : Piece{first, last});
            if (backwards)
                to = low - 1;
            else
                from = high + 1;
        }
    }

    void append(Piece piece);
    void take_appended();

    Route& route_;
    Parts parts_;
    std::vector<Piece> appended_;
    std::vector<LocationId> buffer_;
};

} // namespace ttp::search
