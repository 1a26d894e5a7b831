#pragma once

#include "solver/bounds/relaxation.hpp"
#include "solver/closing/exit_cuts.hpp"

namespace ttp::closing {

/// Besides the fees and tolls, a walk earns a price for each departure that counts for an exit cut.
struct Charges : bounds::Charges {
    struct Exit {
        ExitCut cut;
        double price = 0;
    };

    explicit Charges(std::size_t sites) {
        fee.resize(sites);
        toll.resize(sites * sites);
    }

    std::vector<Exit> exits; ///< ascending in ticks
};

} // namespace ttp::closing
