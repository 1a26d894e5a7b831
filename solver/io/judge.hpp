#pragma once

#include "solver/io/plan.hpp"

namespace ttp::io {

/// A plan's tour in the model's numbers, from the start to the end if it can be read so. Whatever
/// the plan collects is passed over.
std::vector<LocationId> tour_of(Plan plan, const Model& model, Source& source);

/// Completes and renumbers each plan, and has the evaluator judge it.
std::vector<Judged> judge(std::vector<Plan> plans, const std::shared_ptr<const Model>& model,
                          Source& source);

} // namespace ttp::io
