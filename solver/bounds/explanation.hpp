#pragma once

#include "solver/bounds/bounds.hpp"
#include "solver/bounds/quota.hpp"
#include "solver/bounds/source.hpp"

#include <variant>

/// The reasons behind a certificate's bound, in a form that can be drawn and checked.
namespace ttp::bounds {

/// The stretch has to reach a site this far from the end, or farther.
struct RadiusEvidence {
    Distance radius = 0;
    LocationId rim = 0; ///< a site at about that distance
    double within = 0;  ///< for a demand: the value of the nearer sites, which falls short of it
};

/// Each site's legs to its two nearest, of which a tour has at least half the length.
struct NeighbourEvidence {
    std::vector<Edge> legs;
};

/// Cheapest 1-trees. The last edge of each closes its cycle.
struct TreeEvidence {
    std::vector<Edge> plain;
    std::vector<Edge> penalised;
    Distance adjustment = 0; ///< Σ π · (degree − 2), which is added to the penalised tree's length
};

struct MoatEvidence {
    MoatLayout layout;
    Distance skipped = 0;   ///< the prizes of the value that the stretch may leave
    Distance free_ends = 0; ///< what its ends may save
};

/// Why a stretch of every tour is at least so long. Edges join locations.
struct Evidence {
    Distance length = 0;
    std::optional<Demand> demand; ///< unset if the stretch must simply visit every site
    std::vector<double> values;   ///< by site, for a demand
    Distance saving = 0;          ///< taken off for a separate end, or a start outside the sites
    std::variant<RadiusEvidence, NeighbourEvidence, TreeEvidence, MoatEvidence> reason;
    bool is_one_way = false; ///< a whole tour that covers its radius only once, to a separate end
};

struct Explanation {
    Profit profit = 0; ///< it holds for tours with at least this, which may be less than was asked
    Time bound = 0;
    Source source = Source::sum_over_loads; ///< whose bound was the highest

    /// The sum over loads, which is all that the evidence supports.
    Time sum = 0;
    std::vector<RemainingBound> remaining; ///< its terms; the first is the whole length
    std::vector<LocationId> sites;
    std::optional<Evidence> tour; ///< unset if nothing is proven of the length
    /// For the path home from `tail_load`, the load whose term proves the most on its own.
    std::optional<Evidence> tail;
    Weight tail_load = 0;
};

/// Explains Certificate::time_for. The certificate must be the request's. Unset if the run stops.
std::optional<Explanation> explain(const Request& request, const Certificate& certificate,
                                   Profit profit, const Run& run);

} // namespace ttp::bounds
