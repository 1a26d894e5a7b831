#pragma once

#include "solver/model/model.hpp"
#include "solver/model/problem.hpp"

namespace ttp {

/// A checked problem, as solve hands it to a method. Its referents outlive the method.
struct Request {
    const Model& model;
    const Options& options;
    ProblemKind kind = ProblemKind::pareto;
    Profit target_profit = 0;  ///< for cttp; some packing reaches it
    std::vector<ItemId> items; ///< for wtsp, ascending; they fit the capacity
    Time max_time = 0;         ///< for budget

    /// The least time that is over the budget; infinite without one.
    Time too_late() const {
        return kind == ProblemKind::budget ? std::nextafter(longest_within(max_time), HUGE_VAL)
                                           : HUGE_VAL;
    }
    /// Whether a tour with these figures is rich enough and fast enough.
    bool allows(Profit profit, Time time) const {
        return profit >= target_profit &&
               (kind != ProblemKind::budget || time <= longest_within(max_time));
    }
};

/// The model must have been made for the goal. Throws Error for an unknown or repeated item.
inline Request request_for(const Model& model, const Goal& goal, const Options& options) {
    Request request{model, options, goal.kind};
    if (goal.kind == ProblemKind::cttp)
        request.target_profit = goal.target_profit;
    if (goal.kind == ProblemKind::wtsp)
        request.items = required_items(model.instance(), goal);
    if (goal.kind == ProblemKind::budget)
        request.max_time = goal.max_time;
    return request;
}

} // namespace ttp
