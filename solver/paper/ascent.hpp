#pragma once

#include "solver/paper/guesser.hpp"
#include "solver/paper/harvest.hpp"

namespace ttp::paper {

/// The sweeps over D and P for one outset. Calls throw subroutines::Stopped.
class Ascent {
public:
    /// `times` are the values of D, ascending. `id` is that of the first guess, and `share` is
    /// this ascent's part of the whole work.
    Ascent(const Outset& outset, const Paths& paths, std::vector<Time> times, double delta,
           GuessId id, double share, Harvest& harvest, const Run& run);

    /// For cttp. `credit` is that of the outset's StartFamily.
    void reach_profit(Profit wanted, double credit);
    /// For a front: P rises by `ratio` up to `most`, the profit of all items to choose from.
    void climb_front(Profit most, double ratio);

private:
    Guess attempt(double target_profit, double least_profit);
    void move_to(std::size_t step);

    const Outset& outset_;
    Guesser guesser_;
    std::vector<Time> times_;
    double profit_factor_;
    GuessId id_;
    double share_;
    Harvest& harvest_;
    const Run& run_;
    std::size_t step_ = 0; ///< the D at hand
};

} // namespace ttp::paper
