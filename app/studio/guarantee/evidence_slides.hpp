#pragma once

#include "app/studio/session/slide.hpp"
#include "solver/bounds/explanation.hpp"

namespace ttp::studio {

/// The trees, moats or discs behind the length of the whole tour and of one of its tails.
void add_evidence_slides(std::vector<Slide>& slides, const Instance& instance,
                         const Request& request, const bounds::Explanation& explanation);

} // namespace ttp::studio
