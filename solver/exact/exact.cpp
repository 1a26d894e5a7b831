#include "solver/exact/exact.hpp"

#include "solver/exact/estimate.hpp"
#include "solver/exact/label_search.hpp"
#include "solver/exact/packing_search.hpp"
#include "solver/model/error.hpp"

#include <numeric>

namespace ttp::exact {
namespace {

std::vector<LocationId> possible_starts(const Model& model) {
    if (model.start())
        return {*model.start()};
    std::vector<LocationId> starts(model.location_count());
    std::iota(starts.begin(), starts.end(), 0);
    return starts;
}

/// The most profit, less the rent for leaving each location that must be visited by its shortest
/// edge with an empty bag.
double plain_objective_bound(const SharedState& shared) {
    const Model& model = shared.model;
    const LocationId count =
        model.visits_all() && model.location_count() > 1 ? model.location_count() : 0;
    Distance length = 0;
    for (LocationId from = 0; from < count; ++from) {
        Distance shortest = HUGE_VAL;
        for (LocationId to = 0; to < count; ++to)
            if (to != from)
                shortest = std::min(shortest, model.distance(from, to));
        length += from == model.end() ? 0 : shortest;
    }
    return value_of({length * model.f(0), shared.profit_ceiling}, model.instance().rent);
}

} // namespace

void check_size(const Request& request) {
    if (const auto cause = size_refusal(request, useful_sites(request)))
        throw Error(ErrorKind::past_limit,
                    "too large for the exact method: there are " + *cause +
                        ". Only wtsp, and cttp and budget under visit collected, go up to 128 "
                        "locations; the "
                        "refined method takes any size",
                    Setting::method);
}

double estimated_seconds(const Request& request) {
    const std::vector<Site> sites = useful_sites(request);
    if (size_refusal(request, sites))
        return HUGE_VAL;
    constexpr double setting_up = 3e-4;
    constexpr double per_entry = 1e-7; // of the instance, for the first answers
    double seconds =
        setting_up + per_entry * (request.model.item_count() + request.model.location_count());
    for (const LocationId start : possible_starts(request.model))
        seconds += estimate_from(request, sites, start).seconds;
    return seconds;
}

Answer solve(const Request& request, const Run& run, std::vector<Solution> incumbents) {
    check_size(request);
    const Model& model = request.model;
    const std::vector<Site> sites = useful_sites(request);
    const std::vector<LocationId> starts = possible_starts(model);
    SharedState shared(request, run, std::move(incumbents));
    bool proven = true;
    std::size_t begun = 0;
    for (; begun < starts.size() && proven; ++begun) {
        shared.begin_part(begun, starts.size());
        const SiteGraph graph(model, sites, starts[begun]);
        proven = estimate_from(request, sites, starts[begun]).search == Search::packings
                     ? search_packings(graph, shared)
                     : search_labels(graph, shared);
    }

    Answer answer{shared.solutions(), proven};
    if (request.kind == ProblemKind::classic) {
        const double found = objective(answer.solutions.front(), model.instance().rent);
        const double last_start = begun == starts.size() ? shared.objective_ceiling : HUGE_VAL;
        answer.objective_bound =
            proven ? found : std::max(found, std::min(last_start, plain_objective_bound(shared)));
    }
    return answer;
}

} // namespace ttp::exact
