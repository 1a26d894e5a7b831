#pragma once

#include "solver/bounds/layers/tariff.hpp"

namespace ttp::bounds::layers {

/// The cheapest stops and arcs under a tariff, among all hauls, loads and pairs of nodes.
struct Survey {
    double least_cost = 0;                   ///< of a path, but for its ending
    std::vector<std::pair<int, int>> absent; ///< arcs that the blend lacks, and that would pay
};

Survey survey_of(const Blend& blend, const Tariff& tariff, Meter& meter);

} // namespace ttp::bounds::layers
