#pragma once

#include "solver/exercise/task.hpp"
#include "solver/paper/trace.hpp"

namespace ttp::exercise {

/// What a question asks for, and so which field of a prediction answers it.
enum class Ask {
    loop,    ///< stops: the heaviest loop within a budget, in Algorithm 1
    path,    ///< items: the richest path within a budget, in Algorithm 2
    packing, ///< items: the richest packing that meets the deadlines, in Algorithm 3
    fate     ///< kept: whether a candidate is kept or dropped
};

struct Fact {
    std::string name;
    std::string value;
};

/// One decision of the real algorithm, put to the student.
struct Question {
    Ask ask = Ask::fate;
    paper::Line line = paper::Line::doubling_quota;
    std::string title; ///< where the algorithm is
    std::string text;
    std::vector<Fact> facts; ///< with the map, all that the answer depends on
    LocationId start = 0;
    std::vector<ItemId> free_items;     ///< ascending
    std::vector<LocationId> free_stops; ///< for a loop; ascending
    std::vector<Weight> deadlines;      ///< for a packing: one for each free item
    Distance budget = 0;
    Weight room = 0; ///< for a path: the most that it may pick up
    Weight load = 0; ///< for a packing: what the bag holds beforehand
    std::string hint;

    /// What the algorithm chose or, if its fate is asked, what it decided about.
    Subtour candidate;
    io::Prediction answer;
    std::string explanation; ///< what the algorithm does, and why
};

/// At most `most` questions about the traced guess, as varied as it allows and in its order.
std::vector<Question> questions_of(const Model& model, const paper::Trace& trace, std::size_t most);

} // namespace ttp::exercise
