#pragma once

#include "app/studio/session/slide.hpp"

namespace ttp::studio {

/// "proof": why the paper's factor holds for the tour on show. Its sequences are ProofSequences.
Topic proof_topic();

} // namespace ttp::studio
