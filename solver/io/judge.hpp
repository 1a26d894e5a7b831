#pragma once

#include "solver/io/plan.hpp"

namespace ttp::io {

/// Closes and renumbers each plan, and has the evaluator judge it.
std::vector<Judged> judge(std::vector<Plan> plans, const std::shared_ptr<const Model>& model,
                          Source& source);

} // namespace ttp::io
