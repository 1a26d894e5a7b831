#pragma once

#include "solver/paper/trace.hpp"

#include <QString>

namespace ttp::studio {

struct StepValue {
    QString name;
    QString value;
};

/// The figures that a step reads or decides, in the user's units.
std::vector<StepValue> step_values(const paper::Trace& trace, std::size_t step);

} // namespace ttp::studio
