#pragma once

#include "solver/exercise/answer_key.hpp"

namespace ttp::exercise {

/// How one piece of work did.
struct Grade {
    bool valid = false;      ///< it could be judged, and keeps the rules
    bool meets_goal = false; ///< it does what is asked, however poorly; all questions are answered
    /// Set if it meets the goal. 1 for the best known answer, and larger for worse: time ÷ best
    /// time, 1 + the shortfall in objective or profit ÷ |the best|, or 1 + the share of wrong
    /// answers.
    std::optional<double> ratio;
    bool solved = false; ///< the ratio is within the tolerance
    std::string fault;   ///< why it is invalid or misses the goal, as a clause

    Solution solution;     ///< has figures only if it is valid
    std::size_t right = 0; ///< of predictions
};

/// Reads only the tour and the items.
Grade grade_attempt(const AnswerKey& key, const Solution& attempt);

/// The predictions' ids must exist.
Grade grade_predictions(const AnswerKey& key, std::span<const io::Prediction> predictions);

} // namespace ttp::exercise
