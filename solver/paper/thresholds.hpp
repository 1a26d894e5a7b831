#pragma once

#include "solver/model/model.hpp"

namespace ttp::paper {

/// The loads T_0 … T_s+1 between which f at most doubles: T_0 is `start_load`, T_i is the last
/// load with f below 2^i · f(T_0), and T_s+1 is the capacity. There are always two or more, and
/// neighbours are equal where f jumps over a whole interval.
std::vector<Weight> thresholds(const Model& model, Weight start_load = 0);

} // namespace ttp::paper
