#pragma once

#include "solver/closing/ng_table.hpp"

namespace ttp::closing {

struct EnumerationTask {
    const Network& network;
    const Scale& scale;
    const Region& region;
    const NgTable& rest; ///< filled backwards under the charges
    const Charges& charges;
    double offset = 0; ///< turns a cost under the charges into a bound on the time
    Time cutoff = 0;   ///< only faster paths are of interest
    /// The most beginnings that are kept for each number of stops.
    std::size_t width = 0;
    /// Whether to go on with the most hopeful beginnings once they can no longer raise the bound.
    bool looks_for_paths = false;
};

struct Enumeration {
    std::optional<Path> best; ///< faster than the cutoff
    Time bound = 0;           ///< no path of the region is faster; at most the cutoff
    double work = 0;          ///< in about nanoseconds
};

/// Grows real paths a stop at a time, under their true loads, and keeps the fastest of those that
/// have robbed the same sites. If none has to be dropped, the region is settled.
Enumeration enumerate(const EnumerationTask& task, const Run& run);

} // namespace ttp::closing
