#pragma once

#include "solver/exercise/task.hpp"

namespace ttp::exercise {

/// A new exercise that no greedy answer solves. One kind, level and seed always give one document.
io::Document practice_exercise(Kind kind, io::Practice practice);

} // namespace ttp::exercise
