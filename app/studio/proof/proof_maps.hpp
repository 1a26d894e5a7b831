#pragma once

#include "app/studio/session/illustration.hpp"
#include "solver/argument/doubling_argument.hpp"
#include "solver/argument/two_tour_argument.hpp"

/// What the map draws for the steps of the proofs.
namespace ttp::studio {

/// The tour and the optimum, each lit from where it reaches the load.
Illustration tails_map(const argument::DoublingArgument& proof, Weight load);
/// The loop of a place and those after it, each returning to the start.
Illustration loops_left_map(const argument::DoublingArgument& proof,
                            const argument::DoublingArgument::Place& place);
/// The optimum's tail closed into a loop, beside the loops of the rounds before a place.
Illustration closed_tail_map(const argument::DoublingArgument& proof,
                             const argument::DoublingArgument::Place& place, Weight load);

/// "best tour π*", or "best known tour π*" if it is not proven to be the optimum.
QString rival_name(const argument::TwoTourArgument& proof);
Illustration rival_map(const argument::TwoTourArgument& proof);
/// The rival in the colours of its intervals, perhaps with a halo on each member of B.
Illustration cut_map(const argument::TwoTourArgument& proof, bool with_boundary);
/// One of the paper's tours, beside the faint rival.
Illustration beside_rival_map(const argument::TwoTourArgument& proof, const Solution& tour,
                              const QString& name);

} // namespace ttp::studio
