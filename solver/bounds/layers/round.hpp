#pragma once

#include "solver/bounds/layers/blend.hpp"

namespace ttp::bounds::layers {

/// Improves a blend on the arcs and stops that have flow or nearly pay. `firmness` scales every
/// penalty: a high one moves the duals fast, and a low one lets them settle. The programme only
/// lends its memory. Turns count from 1.
void run_round(Blend& blend, int turn, double firmness, Programme& programme, Meter& meter);

} // namespace ttp::bounds::layers
