#pragma once

#include "app/studio/charts/guide.hpp"
#include "app/studio/charts/plot.hpp"

namespace ttp::studio {

/// The series, keys and range of the Pareto chart. With no points yet, a sketch of a front.
PlotContent pareto_content(const Session& session, const KnownPoints& points, const Guide& guide);

} // namespace ttp::studio
