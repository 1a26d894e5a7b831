#pragma once

#include "app/studio/session/slide.hpp"

namespace ttp::studio {

/// "guarantee": what is claimed of the solution on show, which bound gave that, and its pictures.
Topic guarantee_topic();

} // namespace ttp::studio
