#pragma once

#include "app/studio/document/locked_tour.hpp"
#include "solver/model/model.hpp"

/// Times that suit an instance, for a budget to begin with and to slide along.
namespace ttp::studio {

/// Roughly what the richest tour takes, from a sample of the locations. Quick at any size.
Time ample_time(const Model& model, const Lock& lock);

/// The time with few digits, rounded up so that a tour which takes it is within the budget.
Time budget_for(Time time);

} // namespace ttp::studio
