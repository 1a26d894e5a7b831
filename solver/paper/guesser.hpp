#pragma once

#include "solver/paper/offers.hpp"
#include "solver/paper/recorder.hpp"

namespace ttp::paper {

/// The paper's algorithm for CTTP once D and P are given, for one set of initial conditions.
class Guesser {
public:
    /// The conditions and the paths must outlive it.
    Guesser(const InitialConditions& initial, const Paths& paths, double delta);

    const std::vector<Weight>& loads() const { return loads_; }

    /// Runs Algorithms 2 and 3 on the guess's D and P, and fills in the rest of it.
    /// Throws subroutines::Stopped.
    Candidates attempt(Guess& guess, Recorder& steps, const Run& run);

private:
    const InitialConditions& initial_;
    double delta_;
    std::vector<Weight> loads_; ///< T_i
    Offers offers_;
};

} // namespace ttp::paper
