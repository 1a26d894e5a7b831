#pragma once

#include "solver/exercise/answer_key.hpp"

/// Help for the lecturer who sets an exercise.
namespace ttp::exercise {

/// A tour to pack for that gives nothing away: a short one past every item. The same on every run.
std::vector<LocationId> round_of_all_items(Instance instance, Observer* observer = nullptr);

/// What the best answer is and how the greedy ones do, in a sentence or two.
std::string appraisal_of(const AnswerKey& key);

} // namespace ttp::exercise
