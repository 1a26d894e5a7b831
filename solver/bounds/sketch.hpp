#pragma once

#include "solver/model/instance.hpp"

#include <functional>

namespace ttp::bounds {

/// The tour that a relaxed solution is most like. It may break any rule.
struct Sketch {
    std::vector<LocationId> tour; ///< from the start, without the return
    std::vector<ItemId> items;
    double profit_value = 0; ///< the time that one more unit of profit would take
};

/// Tries to make a tour of a sketch, with about so many nanoseconds of work. Returns the time of
/// the best tour known.
using Polish = std::function<Time(const Sketch&, double work)>;

} // namespace ttp::bounds
