#pragma once

#include "app/studio/canvas/scene/drawing.hpp"

namespace ttp::studio {

/// A location and its items in a few plain lines, for a tooltip or a screen reader.
QString site_text(const Drawing& drawing, LocationId location);

} // namespace ttp::studio
