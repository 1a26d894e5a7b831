#pragma once

#include "solver/model/instance.hpp"
#include "solver/paper/trace.hpp"

#include <QString>

/// Plain text about subtours, in the same words wherever they appear.
namespace ttp::studio {

/// "Ring, Vase and Clock", "locations 3 and 5", or "12 stops" where names would be too many.
QString stops_text(const Instance& instance, const std::vector<LocationId>& stops);

/// "4–7".
QString interval_text(const Subtour& subtour);

/// A profit per unit of time, to three digits.
QString rate_text(double rate);
QString efficiency_text(const Subtour& subtour);

/// One sentence on why a guess chose one of its two tours.
QString verdict_text(const paper::Candidates& candidates);

} // namespace ttp::studio
