#pragma once

#include "solver/exercise/grade.hpp"

namespace ttp::exercise {

struct Verdict {
    std::string headline; ///< a few words
    std::string reason;   ///< sentences
};

/// What the student is told about a grade. It says nothing that the exercise keeps hidden, though
/// a broken rule or a missed goal is always told.
Verdict verdict_on(const AnswerKey& key, const Grade& grade);

} // namespace ttp::exercise
