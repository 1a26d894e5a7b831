#pragma once

#include "solver/bounds/bounds.hpp"
#include "solver/bounds/sketch.hpp"
#include "solver/bounds/source.hpp"

/// What can be added to a certificate once there are answers. Work is in about nanoseconds.
namespace ttp::bounds {

/// No answer to the wtsp or cttp request is faster. It splits the layers into cases, until the
/// bound is near `best`, the time of some answer. Each case gives `polish` a sketch, if it is set.
Time least_time_by_cases(const Request& request, const Certificate& certificate, Time best,
                         double work, const Run& run, const Polish& polish = {});

/// Does the same for those points of a front, ascending, that are farthest from their bounds. Two
/// are worked on side by side, and each of the two gets the work.
void tighten_front(Certificate& certificate, const Request& request,
                   std::span<const Solution> points, double work, const Run& run);

/// Adds what has been proven since: no answer to the wtsp or cttp request is faster.
void raise_to(Certificate& certificate, const Request& request, Time time, Source source);

/// The same for budget: no tour within it brings more.
void lower_to(Certificate& certificate, const Request& request, Profit profit);

} // namespace ttp::bounds
