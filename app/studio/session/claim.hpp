#pragma once

#include "app/studio/session/shown.hpp"

namespace ttp::studio {

/// What may truly be said of a solution's quality, in the same words wherever it appears.
struct Claim {
    enum class Strength {
        none,
        weak,  ///< proven, but it leaves much room
        strong ///< optimal, or proven to be near it
    };

    QString text; ///< plain, without a capital or a full stop; may be empty
    Strength strength = Strength::none;
};

Claim claim_of(const Shown& shown);

} // namespace ttp::studio
