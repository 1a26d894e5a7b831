#pragma once

#include "app/studio/session/slide.hpp"

namespace ttp::studio {

/// "items-along-front": a slide for each point of a front, marked among the items that all take.
Topic items_along_front_topic();

} // namespace ttp::studio
