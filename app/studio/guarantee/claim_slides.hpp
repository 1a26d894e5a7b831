#pragma once

#include "app/studio/session/slide.hpp"

/// The slides that say what is proven of a solution, before any says why.
namespace ttp::studio {

/// The figure that a guarantee bounds.
enum class Claimed { time, objective, profit };

Claimed claimed_of(const Shown& shown);
/// No rival is faster or, unless the claim is about time, reaches more.
double claimed_bound(const Shown& shown);

/// What a bound on time speaks of, as in "tour with a profit of at least 20".
QString rivals_text(const Goal& goal, Profit profit);

Slide claim_slide(const Shown& shown);
/// How a bound along a locked tour is found, and what it leaves open.
Slide locked_tour_slide(const Shown& shown);

} // namespace ttp::studio
