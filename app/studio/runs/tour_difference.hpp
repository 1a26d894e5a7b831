#pragma once

#include "solver/model/solution.hpp"

#include <QString>

namespace ttp::studio {

/// "12% more", "under 1% less" or "the same".
QString change_text(double from, double to);

/// Plain sentences on the legs and items in which two valid solutions differ.
QString difference_text(const Solution& left, const Solution& right);

} // namespace ttp::studio
