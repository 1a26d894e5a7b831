#pragma once

#include "solver/exercise/question.hpp"

/// The answers that come to mind first.
namespace ttp::exercise {

/// Not for a front. Takes the items by profit per weight, by profit, or as the thief comes to
/// them, until the goal is met, the bag is full or the time is used. Unless the tour is given, the
/// thief always goes to the nearest stop, and both directions are listed. Only tour and items are
/// set. Needs a start.
std::vector<Solution> greedy_answers(const Task& task);

/// The same ends, with the stops between them in the opposite order.
std::vector<LocationId> turned_round(std::vector<LocationId> tour);

/// Adds the heaviest stop, or the item with most profit per weight, for as long as one fits. It
/// keeps every candidate.
io::Prediction greedy_prediction(const Model& model, const Question& question);

} // namespace ttp::exercise
