#pragma once

#include "solver/exercise/answer_key.hpp"

namespace ttp::exercise {

/// For a tour or a packing: each tells more than the one before, and none tells all. They do not
/// depend on the attempt, so a count says which a student has seen.
std::vector<std::string> hints_for(const AnswerKey& key);

} // namespace ttp::exercise
