#pragma once

#include "solver/paper/choices.hpp"
#include "solver/paper/initial_conditions.hpp"
#include "solver/paper/parameters.hpp"
#include "solver/paper/recorder.hpp"
#include "solver/subroutines/deadline_knapsack.hpp"

namespace ttp::paper {

/// Past this many subtours of Algorithm 3, the kept ones are listed as one and the others not at
/// all.
inline constexpr int most_listed_trips = 1000;

/// Where no theorem is at stake, the knapsack may not hold up the sweep.
inline constexpr double most_knapsack_steps = 4e6;

/// The items that are worth a trip under some load, as the knapsack takes them.
struct Deadlines {
    std::vector<ItemId> ids;
    std::vector<subroutines::DeadlineItem> items;
};

/// Algorithm 3 up to line 4. Throws subroutines::Stopped.
Deadlines deadlines(const InitialConditions& initial, const Choices& choices,
                    const Parameters& parameters, Recorder& steps, const Run& run);

/// Algorithm 3: items that are each worth a trip of their own, packed by their deadlines.
/// Throws subroutines::Stopped.
Solution single_items_tour(const InitialConditions& initial, const Choices& choices,
                           const Parameters& parameters, Recorder& steps, const Run& run);

} // namespace ttp::paper
