#pragma once

#include "solver/paper/trace.hpp"
#include "solver/run/request.hpp"
#include "solver/subroutines/christofides.hpp"
#include "solver/subroutines/deadline_knapsack.hpp"
#include "solver/subroutines/orienteering.hpp"
#include "solver/subroutines/quota_tour.hpp"

/// The call behind a step of a trace, made again on the same input with a log. Where the trace used
/// an exact subroutine, the one for any size is run as well. All throw subroutines::Stopped.
namespace ttp::paper {

enum class Subroutine { quota_tour, orienteering, deadline_knapsack, christofides };

std::optional<Subroutine> subroutine_of(const Model& model, Line line);

struct QuotaTourCall {
    LocationId start = 0;
    std::vector<Item> stops; ///< with all the weight at each
    std::vector<bool> taken;
    Distance budget = 0;

    std::optional<subroutines::QuotaTour> exact;
    subroutines::TableLog table;
    subroutines::QuotaTour scalable;
    subroutines::QuotaTourLog log;
};

struct OrienteeringCall {
    LocationId start = 0;
    std::vector<ItemId> items; ///< what paths and logs have indices into
    std::vector<bool> taken;
    Weight capacity = 0;
    std::vector<Distance> budgets;
    Distance budget = 0; ///< that the step asks about

    std::optional<std::vector<subroutines::HomePath>> exact;
    subroutines::TableLog table;
    std::vector<subroutines::HomePath> scalable;
    subroutines::OrienteeringLog log;

    /// The place of the path that answers the step's budget, if any does.
    std::optional<std::size_t> answer_in(const std::vector<subroutines::HomePath>& paths) const;
};

struct KnapsackCall {
    struct Packing {
        std::vector<int> order;
        subroutines::DeadlineLog log;
    };

    LocationId start = 0;
    Weight start_load = 0;   ///< which the deadlines leave out
    std::vector<ItemId> ids; ///< of the items with a deadline
    std::vector<subroutines::DeadlineItem> items;
    double tolerance = 0; ///< of the scalable one

    std::optional<Packing> exact;
    Packing scalable;
};

struct ChristofidesCall {
    subroutines::Round round;
    subroutines::ChristofidesLog log;
};

/// The request must be the one that was traced.
QuotaTourCall quota_tour_call(const Request& request, const Trace& trace, std::size_t step,
                              const Run& run);
OrienteeringCall orienteering_call(const Model& model, const Trace& trace, std::size_t step,
                                   const Run& run);
KnapsackCall knapsack_call(const Model& model, const Trace& trace, const Run& run);
ChristofidesCall christofides_call(const Model& model, const Run& run);

} // namespace ttp::paper
