#pragma once

#include "solver/paper/offers.hpp"
#include "solver/paper/parameters.hpp"
#include "solver/paper/recorder.hpp"

namespace ttp::paper {

/// Algorithm 2: for each interval of loads, the most profitable loop that is efficient enough.
/// `loads` are the thresholds T_i from the initial load. Throws subroutines::Stopped.
Solution intervals_tour(const InitialConditions& initial, std::span<const Weight> loads,
                        Offers& offers, const Parameters& parameters, Recorder& steps,
                        const Run& run);

} // namespace ttp::paper
