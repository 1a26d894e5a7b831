#pragma once

#include "solver/model/instance.hpp"

#include <QString>

namespace ttp::studio::handout {

/// What the load does to the thief, as a plain sentence. A handout has no Problem panel to say it.
QString slowdown_text(const SlowdownSpec& f);

} // namespace ttp::studio::handout
