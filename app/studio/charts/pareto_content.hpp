#pragma once

#include "app/studio/charts/guide.hpp"
#include "app/studio/charts/plot.hpp"

namespace ttp::studio {

/// The series, keys and range of the Pareto chart. With no points yet, a sketch of a front.
PlotContent pareto_content(const Session& session, const KnownPoints& points, const Guide& guide);

/// The tour on show and the user's own, where they have a place on the chart. May be null.
const Shown* shown_point_of(const Session& session);
const Solution* own_point(const Session& session);

} // namespace ttp::studio
