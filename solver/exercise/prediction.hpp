#pragma once

#include "solver/exercise/question.hpp"

/// Judging what a student predicts.
namespace ttp::exercise {

/// What a choice of stops or items comes to.
struct Choice {
    /// The shortest loop or path through it, with the start. Empty for a packing.
    std::vector<LocationId> walk;
    Distance length = 0;
    Weight weight = 0;
    Profit profit = 0;
    std::string fault; ///< the limit that it breaks, as a clause; or empty
};

/// The prediction's ids must exist.
Choice choice_of(const Model& model, const Question& question, const io::Prediction& prediction);

struct Feedback {
    bool right = false;
    std::string text; ///< why, and what the algorithm does
};

/// A choice that the algorithm could as well have made is right.
Feedback check_prediction(const Model& model, const Question& question,
                          const io::Prediction& prediction);

} // namespace ttp::exercise
