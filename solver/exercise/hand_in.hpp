#pragma once

#include "solver/exercise/task.hpp"

namespace ttp::exercise {

/// What a student's file holds, before it is graded.
struct HandIn {
    io::StudentWork work;
    std::vector<Solution> attempts; ///< a document has one; a file of solutions may have more
    std::string fault;              ///< why it is invalid, as a clause, if reading showed that
};

/// Of a document, reads only the student's own work, and only if its instance is the task's. Any
/// other file is read as solutions. Nothing that a file claims about time or profit is kept.
HandIn read_hand_in(const std::string& path, const Task& task);

/// The files in and below a folder, by name, without hidden ones and `except`. Throws Error.
std::vector<std::string> hand_ins_in(const std::string& folder, const std::string& except);

} // namespace ttp::exercise
