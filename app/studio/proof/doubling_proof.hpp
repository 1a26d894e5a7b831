#pragma once

#include "app/studio/proof/proof_sequence.hpp"
#include "solver/argument/doubling_argument.hpp"

namespace ttp::studio {

/// Why Algorithm 1 is within 8, or within 2e, of the optimum.
std::shared_ptr<const ProofSequence> doubling_proof(const Subject& subject,
                                                    argument::DoublingArgument proof);

} // namespace ttp::studio
