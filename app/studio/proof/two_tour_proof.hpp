#pragma once

#include "app/studio/proof/proof_sequence.hpp"
#include "solver/argument/two_tour_argument.hpp"

namespace ttp::studio {

/// Why Algorithms 2 and 3 bring a ninth of the profit in nine times the time.
std::shared_ptr<const ProofSequence> two_tour_proof(const Subject& subject,
                                                    argument::TwoTourArgument proof);

} // namespace ttp::studio
