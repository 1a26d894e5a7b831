#pragma once

#include "solver/model/types.hpp"

namespace ttp::paper {

/// The last load from `low` to `high` at which `holds`. It must hold at `low`, and never again
/// once it has failed.
template <class Predicate>
Weight last_where(Weight low, Weight high, Predicate holds) {
    while (low < high) {
        const Weight middle = high - (high - low) / 2;
        if (holds(middle))
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}

} // namespace ttp::paper
