#pragma once

#include "app/studio/session/slide.hpp"

namespace ttp::studio {

/// "search": a slide for each answer that a refined run reported, on a plot of the best answer and
/// the bound over time.
Topic search_topic();

} // namespace ttp::studio
