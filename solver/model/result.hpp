#pragma once

#include "solver/model/solution.hpp"

#include <memory>
#include <string>

namespace ttp {

class Model;
namespace paper {
struct Trace;
}
namespace bounds {
struct Certificate;
}

/// No tour with at least this profit takes less than this time.
struct FrontBound {
    Profit profit = 0;
    Time time = 0;

    bool operator==(const FrontBound&) const = default;
};

/// No tour for the request travels less than this distance once it carries at least this load.
struct RemainingBound {
    Weight load = 0;
    Distance distance = 0;

    bool operator==(const RemainingBound&) const = default;
};

struct Result {
    /// One solution, or a front sorted by time.
    std::vector<Solution> solutions;
    std::vector<std::string> notes; ///< what the user should know, such as a raised capacity
    double seconds = 0;
    bool stopped = false; ///< cut short by the observer or the time limit

    std::vector<FrontBound> front_bound;         ///< ascending; empty for wtsp
    std::vector<RemainingBound> remaining_bound; ///< under D(W), ascending in load; may be empty
    std::optional<double> objective_bound;       ///< for classic: no objective is larger
    std::optional<Profit> profit_bound;          ///< no tour brings more; unset for wtsp

    /// The rules that the solutions were judged by, with any change that the notes mention.
    std::shared_ptr<const Model> model;
    std::shared_ptr<const paper::Trace> trace; ///< set if Options::keep_trace asked for it
    /// How the bounds came about. Null if none were computed, as for a proven front or a given
    /// tour.
    std::shared_ptr<const bounds::Certificate> certificate;
};

} // namespace ttp
