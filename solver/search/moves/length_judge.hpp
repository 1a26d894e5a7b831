#pragma once

#include "solver/search/moves/trial.hpp"

namespace ttp::search {

/// Judges a trial by its length alone. See LocalSearch for what a judge must offer.
struct LengthJudge {
    static constexpr bool by_length = true;

    static double change(const Trial& /*trial*/, const Move& /*move*/, Distance length_change) {
        return length_change;
    }
    static double committed(int /*first_changed*/) { return 0; }
};

} // namespace ttp::search
