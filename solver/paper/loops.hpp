#pragma once

#include "solver/paper/outset.hpp"
#include "solver/paper/recorder.hpp"

namespace ttp::paper {

/// A loop with the round of the algorithm that found it.
struct RoundLoop {
    int round = 0;
    Subtour loop;
};

/// The loop that collects the items in this order, entered under `load`.
Subtour loop_through(const Outset& outset, SubtourSource source, std::vector<ItemId> items,
                     Weight load);

/// The ending that Algorithms 2 and 3 share: loops are appended while the tour so far takes at most
/// `limit`, and the rest are dropped.
std::vector<Subtour> keep_while_within(Time limit, std::vector<RoundLoop> loops,
                                       const Outset& outset, Line line, Recorder& steps);

/// The evaluated tour through the kept loops, one after the other and without the returns between.
Solution joined(const Outset& outset, std::vector<Subtour> loops);

} // namespace ttp::paper
