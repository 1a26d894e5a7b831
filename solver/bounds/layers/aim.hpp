#pragma once

#include "solver/model/instance.hpp"

#include <algorithm>

namespace ttp::bounds::layers {

/// What the layers are tuned for, and the units that bring their numbers near 1.
struct Aim {
    Profit profit = 0;
    Time time = 0;   ///< about that of a good tour; positive
    double rent = 0; ///< if positive, it is the classic objective, whose profit is about `profit`

    double stops = 1; ///< of a good tour; first_blend sets it
    Time time_unit() const { return time / stops; }
    double profit_unit() const { return std::max(static_cast<double>(profit), 1.0); }
};

} // namespace ttp::bounds::layers
