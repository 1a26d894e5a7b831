#pragma once

#include "solver/model/types.hpp"

#include <cmath>

namespace ttp::subroutines {

/// Profit per unit of weight; infinite without weight.
inline double profit_density(Profit profit, Weight weight) {
    return weight == 0 ? HUGE_VAL : static_cast<double>(profit) / static_cast<double>(weight);
}

} // namespace ttp::subroutines
