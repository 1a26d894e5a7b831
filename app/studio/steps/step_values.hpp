#pragma once

#include "app/studio/session/slide.hpp"
#include "solver/paper/trace.hpp"

namespace ttp::studio {

/// The figures that a step reads or decides, in the user's units, each with its formula.
std::vector<SlideValue> step_values(const Instance& instance, const paper::Trace& trace,
                                    std::size_t step);

/// The paper's name for the loop or the trip of a step, such as "ψ₃".
QString loop_symbol(const paper::Step& step);

} // namespace ttp::studio
