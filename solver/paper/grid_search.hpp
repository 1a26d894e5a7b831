#pragma once

#include "solver/paper/guess_archive.hpp"
#include "solver/paper/guesser.hpp"

namespace ttp::paper {

/// The sweeps over D and P for one set of initial conditions. Calls throw subroutines::Stopped.
class GridSearch {
public:
    /// `times` are the values of D, ascending. `id` is that of the first guess, and `share` is
    /// this search's part of the whole work.
    GridSearch(const InitialConditions& initial, const Paths& paths, std::vector<Time> times,
               double delta, GuessId id, double share, GuessArchive& archive, const Run& run);

    /// For cttp. `credit` is that of the StartFamily.
    void reach_profit(Profit wanted, double credit);
    /// For a front: P rises by `ratio` up to `most`, the profit of all items to choose from.
    void climb_front(Profit most, double ratio);

private:
    Guess attempt(double target_profit, double least_profit);
    void move_to(std::size_t step);

    const InitialConditions& initial_;
    Guesser guesser_;
    std::vector<Time> times_;
    double profit_factor_;
    GuessId id_;
    double share_;
    GuessArchive& archive_;
    const Run& run_;
    std::size_t step_ = 0; ///< the D at hand
};

} // namespace ttp::paper
