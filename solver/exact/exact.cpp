#include "solver/exact/exact.hpp"

#include "solver/exact/packing_search.hpp"
#include "solver/model/error.hpp"

namespace ttp::exact {

double estimated_seconds(const Request& request) {
    std::size_t nodes = 0;
    for (const Site& site : useful_sites(request))
        if (site.location != request.model.start())
            nodes +=
                request.kind == ProblemKind::wtsp ? 1 : std::max<std::size_t>(1, site.items.size());
    if (nodes > 22)
        return HUGE_VAL;
    return 5e-7 * only(static_cast<int>(nodes)) *
           (request.model.start() ? 1 : request.model.location_count());
}

void check_size(const Request& request) {
    if (std::isinf(estimated_seconds(request)))
        throw Error(ErrorKind::past_limit, "the exact method's limit is 22 items", Setting::method);
}

Answer solve(const Request& request, const Run& run, std::vector<Solution> incumbents) {
    check_size(request);
    const Model& model = request.model;
    Proof proof(request, run, std::move(incumbents));
    const std::vector<Site> sites = useful_sites(request);
    const LocationId starts = model.start() ? 1 : model.location_count();
    bool proven = true;
    for (LocationId index = 0; index < starts && proven; ++index) {
        proof.begin_part(index, starts);
        proven = search_packings(Territory(model, sites, model.start().value_or(index)), proof);
    }
    Answer answer{proof.solutions(), proven};
    if (request.kind == ProblemKind::classic)
        answer.objective_bound = proven ? objective(answer.solutions.front(), model.instance().rent)
                                        : static_cast<double>(proof.profit_ceiling);
    return answer;
}

} // namespace ttp::exact
