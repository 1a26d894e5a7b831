#pragma once

#include "solver/paper/initial_conditions.hpp"
#include "solver/paper/recorder.hpp"

namespace ttp::paper {

/// The loop that collects the items in this order, entered under `load`.
Subtour loop_through(const InitialConditions& initial, SubtourSource source,
                     std::vector<ItemId> items, Weight load);

/// The ending that Algorithms 2 and 3 share: loops are appended while the tour so far is within a
/// time limit, and the rest are dropped.
class Appender {
public:
    Appender(const InitialConditions& initial, Time limit, Line line, Recorder& steps)
        : tour_(initial, initial.load), limit_(limit), line_(line), steps_(steps) {}

    /// Sets Subtour::kept.
    void offer(Subtour& loop, int round);

private:
    Walk tour_;
    Time as_separate_loops_ = 0;
    Time limit_;
    Line line_;
    Recorder& steps_;
};

/// The evaluated tour through the kept loops, one after the other and without the returns between.
Solution joined(const InitialConditions& initial, std::vector<Subtour> loops);

} // namespace ttp::paper
