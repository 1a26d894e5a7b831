#pragma once

#include "solver/paper/recorder.hpp"
#include "solver/paper/stops.hpp"

namespace ttp::paper {

/// Algorithm 1: the heaviest loops of length base^(s + offset), travelled longest first.
/// Throws subroutines::Stopped.
Solution doubling_tour(const Stops& stops, double base, double offset, Recorder& steps,
                       const Run& run);

} // namespace ttp::paper
