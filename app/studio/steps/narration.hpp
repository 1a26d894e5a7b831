#pragma once

#include "solver/model/instance.hpp"
#include "solver/paper/trace.hpp"

#include <QString>

/// A trace in words. All of it is plain text, and every figure comes from the trace.
namespace ttp::studio {

/// What happened at a step, and why: one sentence, but for the step that introduces base e.
QString narrate(const Instance& instance, const paper::Trace& trace, std::size_t step);

} // namespace ttp::studio
