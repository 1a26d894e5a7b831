#pragma once

#include "solver/exact/completion_bounds.hpp"
#include "solver/exact/shared_state.hpp"
#include "solver/exact/subset_table.hpp"

namespace ttp::exact {

/// The beginning of a tour, up to leaving a site.
struct Label {
    Weight weight = 0;
    Profit profit = 0;
    Time time = 0;
    const Label* parent = nullptr; ///< null on leaving home
    int site = 0;
    int haul = 0; ///< what was taken at the site

    /// Profit − rent · time, rounded up.
    double value(double rent) const {
        return static_cast<double>(profit) - rent * time * (1 - 1e-12);
    }
    Label after_taking(const Haul& taken, int index) const {
        return {weight + taken.weight, profit + taken.profit, time, parent, site, index};
    }
};

/// One label for each way to leave home.
std::vector<Label> first_labels(const LabelProblem& problem);
/// The figures and the plan of the tour that goes home from a label.
FrontPoint closed_point(const LabelProblem& problem, const Label& last);
Plan closed_plan(const LabelProblem& problem, const Label& last);

/// No tour has more profit − rent · time.
double value_ceiling(const LabelProblem& problem, const CompletionBounds& completion);

/// Follows the best completion bound from stop to stop, and offers the tours that this gives.
/// Returns the one with the most profit − rent · time.
FrontPoint dive(const LabelProblem& problem, const CompletionBounds& completion,
                SharedState& shared);

} // namespace ttp::exact
