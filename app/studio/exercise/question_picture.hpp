#pragma once

#include "app/studio/session/illustration.hpp"
#include "solver/exercise/question.hpp"

namespace ttp::studio {

/// The state of the algorithm with the student's choice and, once `revealed`, the algorithm's own.
Illustration question_picture(const Model& model, const exercise::Question& question,
                              const io::Prediction& choice, bool revealed);

} // namespace ttp::studio
