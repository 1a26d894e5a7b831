#pragma once

#include "solver/model/front.hpp"
#include "solver/run/request.hpp"
#include "solver/run/run.hpp"

namespace ttp::bounds {

class Proof;

/// Tours with a profit from `low` to `high`, none of which is faster than `time`.
struct ProfitRange {
    Profit low = 0;
    Profit high = 0;
    Time time = 0;
};

/// What is proven about every tour for a request.
struct Certificate {
    Time request_time = 0; ///< for wtsp and cttp: no answer is faster
    std::vector<FrontBound> front;
    std::vector<RemainingBound> remaining;
    std::optional<double> objective;     ///< for classic: no objective is larger
    std::optional<Profit> profit;        ///< unless for wtsp: no tour brings more
    std::shared_ptr<const Proof> proof;  ///< lets time_for answer between the steps of the front
    ProfitRange most_promising;          ///< for classic: the range that gives `objective`
    std::optional<Profit> within_budget; ///< for budget: no tour within the time brings more

    /// No tour with at least this profit is faster. For wtsp, the profit does not matter.
    Time time_for(Profit profit) const;
};

/// What a caller may give to certify.
struct Means {
    /// The optima, ascending, of an easier problem with the same target, if one was solved.
    std::span<const FrontPoint> relaxed;
    /// For the layers, in about nanoseconds. Unset for a little, where it is worth it.
    std::optional<double> layer_work;
};

/// Needs no solution, so it can run beside a search. Its work is fixed by the request and the
/// means, so the result is repeatable; a run that stops it early gets a weaker certificate that is
/// still valid. It reports the bounds after each stage to a run that wants them.
Certificate certify(const Request& request, const Run& run, const Means& means = {});

/// No tour for the request is shorter, by what it must visit whatever it takes.
Distance round_length(const Certificate& certificate);

} // namespace ttp::bounds
