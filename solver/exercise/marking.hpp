#pragma once

#include "solver/exercise/grade.hpp"

namespace ttp::exercise {

struct Mark {
    std::string file; ///< the path as it was given
    io::StudentWork work;
    Grade grade; ///< never solved after giving up
};

struct Marking {
    AnswerKey key; ///< with anything better that the lecturer or a student has found
    std::vector<Mark> marks;
};

/// Judges each file afresh against the lecturer's document, in the order given. A bad file gets a
/// mark with its fault. Of several solutions in one file the best counts, or of a front the worst.
/// Throws Error only for the lecturer's document, and if the observer stops it.
Marking mark(const io::Document& exercise, const std::vector<std::string>& paths,
             Observer* observer = nullptr);

/// "solved", "not solved", "gave up", "goal not met", "unfinished", "invalid" or "not marked".
std::string result_word(const Marking& marking, const Mark& mark);

/// "Solved: 12 of 30 hand-ins. The best possible time is 41.5."
std::string marks_summary(const Marking& marking);
std::string marks_json(const Marking& marking);
std::string marks_csv(const Marking& marking);

} // namespace ttp::exercise
