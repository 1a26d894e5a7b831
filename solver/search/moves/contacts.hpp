#pragma once

#include "solver/model/random.hpp"
#include "solver/search/moves/trial.hpp"
#include "solver/search/state/effort.hpp"
#include "solver/search/state/problem_data.hpp"

namespace ttp::search {

/// The places where two distant parts of a route pass each other, so that they can swap their
/// continuations for little length. One or two such swaps change the order in which whole regions
/// are visited, which no move among neighbours does. They hold until the route changes.
class Contacts {
public:
    /// How distant the parts must be is left to chance.
    Contacts(const ProblemData& data, const Route& route, Effort& effort, Random& random);

    /// The route's pieces in a new order. False if the contacts drawn do not give one tour.
    bool draw(Random& random, std::vector<Piece>& pieces) const;

private:
    /// Two legs that are cut, and joined the other way.
    struct Contact {
        int early;
        int late;
        bool reverses; ///< what lies between; otherwise that becomes a cycle of its own
        Distance longer;
    };
    class Finder;

    Distance between(int position, int other) const {
        return data_.distance(route_.order[position], route_.order[other]);
    }
    bool with_third_leg(const Contact& contact, Random& random, std::vector<Piece>& pieces) const;
    bool with_partner(const Contact& contact, Random& random, std::vector<Piece>& pieces) const;

    const ProblemData& data_;
    const Route& route_;
    std::vector<Contact> contacts_;
    std::vector<int> long_legs_;
    std::vector<std::pair<int, int>> cuts_; ///< both legs of each contact, ascending, and its index
};

} // namespace ttp::search
