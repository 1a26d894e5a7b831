#pragma once

#include "app/studio/session/slide.hpp"

namespace ttp::studio {

/// "steps": a slide for each step of the trace that built the solution.
Topic steps_topic();

} // namespace ttp::studio
