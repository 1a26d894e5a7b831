#pragma once

#include "app/studio/session/illustration.hpp"
#include "solver/paper/trace.hpp"

namespace ttp::studio {

/// What the canvas draws at a step: the loops settled so far, the candidate, and what remains.
/// A loop has the colour that it will have in the finished tour.
Illustration step_picture(const paper::Trace& trace, std::size_t step);

} // namespace ttp::studio
