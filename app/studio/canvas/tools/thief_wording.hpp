#pragma once

#include "app/studio/session/shown.hpp"

/// What the map tells a user who is the thief. The tour must have legs.
namespace ttp::studio {

/// Once at the end, also for a tour that is unfinished.
Time time_of(const Shown& own);

QString invitation_text(const Shown& own);
QString underway_text(const Shown& own);
/// For a finished and valid tour. `answer` is the solver's to the same question, or null.
QString outcome_text(const Shown& own, const Answer* answer);

} // namespace ttp::studio
