#pragma once

#include "app/studio/theme/text.hpp"
#include "solver/model/result.hpp"

namespace ttp::studio {

/// The method's name, qualified if the run did not deliver what the name promises.
inline QString run_label(Method method, const Result& result) {
    if (result.stopped)
        return method_label(method) + " (stopped)";
    const bool unproven = method == Method::exact && !result.solutions.empty() &&
                          result.solutions.front().guarantee != Guarantee::optimal;
    return method_label(method) + (unproven ? " (not proven)" : "");
}

} // namespace ttp::studio
