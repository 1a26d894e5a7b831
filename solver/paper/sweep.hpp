#pragma once

#include "solver/paper/guess_archive.hpp"

namespace ttp::paper {

/// The loops around the algorithms, over starts and guesses. Calls throw subroutines::Stopped.
class Sweep {
public:
    virtual ~Sweep() = default;

    /// Returns whether every subroutine was exact and no guess that the proof needs was left out.
    virtual bool try_guesses(GuessArchive& archive) = 0;
    /// Runs one of its guesses again to record the steps.
    virtual void replay(const GuessId& id, const Guess& guess, Trace& trace) const = 0;
    virtual std::size_t start_count() const = 0;
};

/// Algorithm 1 for each offset λ.
std::unique_ptr<Sweep> offset_sweep(const Request& request, const Run& run);

/// Algorithms 2 and 3 for each D, and for a front also for each P.
std::unique_ptr<Sweep> time_sweep(const Request& request, const Run& run);

} // namespace ttp::paper
