#pragma once

#include "solver/paper/aim.hpp"
#include "solver/paper/offers.hpp"
#include "solver/paper/recorder.hpp"

namespace ttp::paper {

/// Algorithm 2: for each interval of loads, the most profitable loop that is efficient enough.
/// `loads` are the thresholds T_i of the outset. Throws subroutines::Stopped.
Solution intervals_tour(const Outset& outset, std::span<const Weight> loads, Offers& offers,
                        const Aim& aim, Recorder& steps, const Run& run);

} // namespace ttp::paper
