#pragma once

#include "solver/bounds/relaxation.hpp"

namespace ttp::bounds {

/// Fees and a reward near the best ones, to begin an ascent with. They are the duals of a schedule
/// on one machine, in which a stop takes the mean of its two shortest legs wherever it comes. Few
/// cycles of stops gain under them, which a subgradient method takes long to bring about.
/// `time` is a lower bound for the target, in the relaxation's unit.
Charges first_charges(const Relaxation& relaxation, Profit target, double time);

} // namespace ttp::bounds
