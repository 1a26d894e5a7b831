#pragma once

#include "app/studio/session/slide.hpp"
#include "solver/argument/two_tour_argument.hpp"

/// The proof for Algorithms 2 and 3 in bars: what happened, and beneath it what the proof allows.
namespace ttp::studio {

/// The rival's profit in travel order, and sorted into B and A.
Figure boundary_bars(const argument::TwoTourArgument& proof);
/// The rival's time, the guess, and the times of the two tours.
Figure guess_bars(const argument::TwoTourArgument& proof);
/// The part of the rival's profit that one of the two tours has to pay for.
Figure payment_bars(const argument::TwoTourArgument& proof, SubtourSource which);
/// The five parts of the rival's profit, and the ninths that they are allowed.
Figure ninths_bars(const argument::TwoTourArgument& proof);
/// p(B) against the profit at which the argument changes tours.
Figure tipping_bars(const argument::TwoTourArgument& proof);
Figure time_bars(const argument::TwoTourArgument& proof);
Figure answer_bars(const argument::TwoTourArgument& proof);

} // namespace ttp::studio
