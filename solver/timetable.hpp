#pragma once

#include "solver/search/search.hpp"

/// How the stages of a solve share its time. Each function gives a stage its part of what `run` has
/// left, so it is called as that stage begins.
namespace ttp::timetable {

/// All the work, which leaves time to hand over the answer within the limit.
Run whole(const Request& request, const Run& run, double seconds_spent);
Run packing(const Request& request, const Run& run);
/// Without a packing cttp has no answer at all, so a run that is over gets a moment more.
Run packing_overtime();

/// The first try at a tour within a budget, which leaves most of the time for filling it.
Run fastest_tour(const Run& run);
/// The work of Method::refined along a given tour, in about nanoseconds; infinite under a limit.
double packing_work(const Request& request, const Run& run);

/// Method::paper and Method::exact, which leave the rest to the bounds.
Run paper_sweep(const Run& run);
Run proof(const Run& run);
/// The search for incumbents before a proof.
search::Budget warm_up(double proof_seconds);
/// Bounds after a proof, which only the charts of D(W) and of the front need.
Run bounds_for_charts(const Run& run);

/// Method::refined. The search has everything, and its helpers take their shares from that.
search::Budget search_budget(const Request& request, const Run& run);
/// Unset if a proof of this estimated length is not worth trying.
std::optional<Run> quick_proof(const search::Budget& budget, double proof_seconds, const Run& run);
/// The paper's tours as starts. Unset if they are not worth their time.
std::optional<Run> paper_starts(const Request& request, const search::Budget& budget,
                                const Run& run);
Run bounds_beside_search(const Request& request, const search::Budget& budget, const Run& run);
/// The work of the layers among them, in about nanoseconds.
double layer_work(const Request& request, const search::Budget& budget, const Run& run);

/// The search leaves time to polish the layers' sketch, where there may be one.
Run before_sketch(const Request& request, const Run& run);
double sketch_seconds(const search::Budget& budget);

/// The work of the branch and bound that follows a search, in about nanoseconds; infinite under a
/// time limit. Unset if there is too little time for it to gain anything.
std::optional<double> closing_work(const search::Budget& budget);
/// The same for the cases of the layers beside it, under Method::refined and Method::exact.
double case_work(const search::Budget& budget, const Run& run);
double case_work_beside_proof(const Run& run);
/// Leaves time for the cases, where they must wait their turn.
Run closing_on_one_thread(const Run& run);
/// The search and the other bounds, which leave it the rest.
Run before_closing(const Run& run);
search::Budget search_before_closing(const Request& request, const Run& searching);
/// The same search under Method::exact.
search::Budget search_for_incumbent(const Request& request, const Run& run);

/// The work of the cases that follow the search for a small front, on each of two threads. Unset if
/// there is too little time for them.
std::optional<double> front_case_work(const search::Budget& budget, const Run& run);
Run before_front_cases(const Request& request, const Run& run);

/// The estimates that a merged map may have, the second if none has the first.
struct Contraction {
    double safe = 0;
    double hopeful = 0;
    Run run;
};
Contraction contraction(const search::Budget& budget, const Run& bounding);

} // namespace ttp::timetable
