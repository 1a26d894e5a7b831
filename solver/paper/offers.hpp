#pragma once

#include "solver/paper/choices.hpp"
#include "solver/paper/initial_conditions.hpp"

namespace ttp::paper {

/// The COP calls of Algorithm 2, shared between guesses. What an interval is offered depends on P
/// and D only through what the earlier intervals took, so the offers form a tree that guesses walk.
class Offers {
public:
    /// Both must outlive it.
    Offers(const InitialConditions& initial, const Paths& paths)
        : initial_(initial), paths_(paths) {}

    const Paths& paths() const { return paths_; }

    /// Returns to the first interval, with nothing taken.
    void restart();
    /// The best loops for the interval at hand, ascending in length budget and in profit.
    /// Throws subroutines::Stopped.
    const std::vector<Subtour>& for_interval(Weight from, Weight to, const Run& run);
    /// Moves on to the next interval, having taken one of the last offers or, if null, none.
    void take(const Subtour* offer);

private:
    struct Stage {
        std::vector<Subtour> offers;
        std::vector<std::unique_ptr<Stage>> next; ///< for each offer and for none; empty if unasked
    };

    const InitialConditions& initial_;
    const Paths& paths_;
    Stage first_;
    Stage* stage_ = &first_;
    std::vector<const Subtour*> taken_;
    std::size_t stored_bytes_ = 0;
};

} // namespace ttp::paper
