#pragma once

#include "solver/closing/scale.hpp"

#include <deque>

namespace ttp::closing {

/// Every path leaves this set of sites at least once with this count of ticks or more, since by
/// then it carries all that it takes there. Its end counts as leaving.
///
/// A walk can meet a plain subtour cut by crossing to and fro while its bag is still light.
struct ExitCut {
    SiteSet members;
    int ticks = 0;
};

/// One step of a walk, away from a site.
struct Departure {
    int from = 0;
    int to = 0; ///< SiteSet::capacity for the end
    int ticks = 0;

    bool counts_for(const ExitCut& cut) const {
        return ticks >= cut.ticks && cut.members.has(from) &&
               (to == SiteSet::capacity || !cut.members.has(to));
    }
};

/// Finds the exit cuts that recent walks break, among the sites nearest to or farthest from one.
class ExitFinder {
public:
    ExitFinder(const Network& network, const Scale& scale);

    /// The count of a set's cut; 0 if a path may do without the set.
    int least_ticks(SiteSet members) const;
    /// The time of the shortest leg that leaves the set under that count.
    Time worth_of(const ExitCut& cut) const;

    void forget_walks() { walks_.clear(); }
    std::span<const Departure> add_walk(std::span<const Stop> walk);
    /// `turn` varies the sites that the search looks around.
    std::vector<ExitCut> broken_cuts(int turn);

private:
    /// What a site gives at best: profit, and its cost in ticks or, on a widening scale, in weight.
    struct Offer {
        int site = 0;
        double profit = 0;
        double cost = 0;
    };
    /// Sets that grow a site at a time.
    struct Chain {
        std::vector<int> rank; ///< for each site and the end, the first set that has it
        std::vector<ExitCut> cuts;
        std::vector<Time> worth;
    };

    const Chain& chain(int index);
    std::optional<ExitCut> most_broken(const Chain& sets) const;

    const Network& network_;
    const Scale& scale_;
    std::vector<Offer> offers_; ///< the cheapest for its profit first
    std::vector<Chain> chains_; ///< two for each site, made when first needed
    std::deque<std::vector<Departure>> walks_;
};

} // namespace ttp::closing
