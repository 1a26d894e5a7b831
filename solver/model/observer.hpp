#pragma once

#include "solver/model/result.hpp"

#include <string_view>

namespace ttp {

/// What is proven part of the way through a run. The fields mean what those of Result do.
struct BoundSoFar {
    std::string stage;                     ///< that has just ended, in a few plain words
    double seconds = 0;                    ///< on the clock of Observer::on_improvement
    std::optional<Time> time_bound;        ///< for wtsp and cttp: no answer is faster
    std::optional<double> objective_bound; ///< for classic
    std::vector<FrontBound> front_bound;   ///< for pareto
    std::optional<Profit> profit_bound;    ///< for budget: no tour within the time brings more
};

/// Watches and stops a run. Calls come from solver threads; the `on_` calls never overlap.
class Observer {
public:
    virtual ~Observer() = default;

    /// `phase` is a few plain words. `fraction` is from 0 to 1, or negative when unknown.
    virtual void on_progress(std::string_view /*phase*/, double /*fraction*/) {}

    /// The best answer so far: evaluated, but without bounds.
    virtual void on_improvement(const Result& /*so_far*/) {}

    /// Polled often and from several threads at once. Once true, it must stay true.
    virtual bool stop_requested() const { return false; }

    /// Summing up the bounds after each stage takes time, so on_bound is called only on request.
    virtual bool wants_bounds() const { return false; }
    virtual void on_bound(const BoundSoFar& /*so_far*/) {}
};

} // namespace ttp
