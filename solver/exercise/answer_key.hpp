#pragma once

#include "solver/exercise/question.hpp"
#include "solver/model/observer.hpp"

namespace ttp::exercise {

/// What work is marked against. It is worked out whenever it is needed, and never saved.
struct AnswerKey {
    Task task;
    /// The best known answer or, for pareto, front. Empty for predictions.
    std::vector<Solution> best;
    bool proven = false; ///< nothing is better
    std::vector<Question> questions;

    /// Counts a valid solution that meets the goal among the known answers.
    void learn(const Solution& solution);
    /// The best answer to set beside a solution. Of a front, the fastest with at least its profit.
    const Solution& rival_of(const Solution& solution) const;
};

/// "The best possible time is 41.5."
std::string best_text(const AnswerKey& key);

/// The same on every run: the optimum where a proof takes seconds, and otherwise the result of a
/// fixed amount of search. Throws Error if the task has no answer or nothing to predict, and if the
/// observer stops it.
AnswerKey answer_key(Task task, Observer* observer = nullptr);

} // namespace ttp::exercise
