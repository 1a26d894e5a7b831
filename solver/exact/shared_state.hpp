#pragma once

#include "solver/exact/frontier.hpp"
#include "solver/run/run.hpp"

namespace ttp::exact {

/// What the searches of one run share: the best answers so far, and the link to the observer.
class SharedState {
public:
    /// Begins with the incumbents and with greedy answers, so that there is always one to return.
    SharedState(const Request& request, const Run& run, std::vector<Solution> incumbents);

    /// The search is split into `count` equal parts, one for each start.
    void begin_part(std::size_t index, std::size_t count);
    /// Reports progress within the part, and any better answer, a few times a second at most.
    void report(double fraction);
    std::vector<Solution> solutions() const;

    const Request& request;
    const Model& model;
    const Run& run;
    Frontier<Plan> best;
    FrontPoint poorest;        ///< a tour with no items; not for wtsp
    FrontPoint richest;        ///< a tour with the most profit that was found; not for wtsp
    Profit profit_ceiling = 0; ///< no packing has more; not for wtsp
    /// For classic: no tour from the start now being searched beats both this and the best.
    double objective_ceiling = HUGE_VAL;

private:
    FrontPoint offer_greedy_tour(std::vector<ItemId> items);

    double part_ = 0;
    double parts_ = 1;
    double next_report_ = 0;
    std::size_t reported_ = 0;
};

} // namespace ttp::exact
