#pragma once

#include "solver/run/run.hpp"

namespace ttp::subroutines {

/// Thrown out of a subroutine whose run has stopped, since half of its answer is of no use.
struct Stopped : std::exception {};

inline void leave_if_stopped(const Run& run) {
    if (run.should_stop())
        throw Stopped();
}

/// The same for a loop whose turns are too short to ask every time.
inline void leave_if_stopped(const Run& run, std::size_t turn) {
    constexpr std::size_t turns_per_poll = 1024;
    if (turn % turns_per_poll == turns_per_poll - 1)
        leave_if_stopped(run);
}

} // namespace ttp::subroutines
