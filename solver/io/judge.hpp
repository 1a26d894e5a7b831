#pragma once

#include "solver/io/plan.hpp"

namespace ttp::io {

/// Closes and renumbers each plan, and has the evaluator judge it.
std::vector<Judged> judge(std::vector<Plan> plans, std::shared_ptr<const Model> model,
                          Source& source);

} // namespace ttp::io
