#pragma once

#include "solver/run/run.hpp"
#include "solver/verdict.hpp"

namespace ttp {

/// In about nanoseconds.
struct NarrowingWork {
    double routes = 0;
    double cases = 0;
};

/// Whether narrow_gap bounds the request by cases of the layers.
bool has_cases(const Request& request);

/// Narrows the gap between the tour and the bound that the findings hold, from both sides. Branch
/// and bound on routes proves optima, and the cases of the layers do better where it cannot. They
/// run side by side, and a proof ends both.
void narrow_gap(const Request& request, NarrowingWork work, const Run& run, Findings& findings);

/// Where the layers have left a sketch for a cttp request, polishes it for about so many seconds of
/// counted work. A search seldom moves a long tour to another part of the map, as a sketch may.
void polish_sketch(const Request& request, double seconds, const Run& run, Findings& findings);

/// Whether the request is for a front, and small enough for narrow_front.
bool has_front_cases(const Request& request);

/// Raises the bounds of the front that the findings hold, by cases of the layers.
void narrow_front(const Request& request, double work, const Run& run, Findings& findings);

} // namespace ttp
