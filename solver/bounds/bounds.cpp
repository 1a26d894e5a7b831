#include "solver/bounds/bounds.hpp"

#include "solver/model/neighbours.hpp"

namespace ttp::bounds {

Time Certificate::time_for(Profit profit) const {
    const auto above = std::ranges::upper_bound(front, profit, {}, &FrontBound::profit);
    return above == front.begin() ? 0 : std::prev(above)->time;
}

Certificate certify(const Request& request, const Run& /*run*/) {
    const Model& model = request.model;
    std::vector<bool> needed(model.location_count(), model.visits_all());
    for (const ItemId id : request.items)
        needed[model.item(id).location] = true;
    std::vector<LocationId> stops;
    for (LocationId id = 0; id < model.location_count(); ++id)
        if (needed[id] || id == model.start())
            stops.push_back(id);

    Certificate certificate;
    const Neighbours nearest(model.metric(), stops, 1);
    for (int stop = 0; stop < stops.size(); ++stop)
        for (const int other : nearest.of(stop))
            certificate.request_time += model.distance(stops[stop], stops[other]);
    certificate.request_time *= model.f(0) * (1 - 1e-10);
    if (request.kind != ProblemKind::wtsp)
        certificate.front = {{0, certificate.request_time}};
    return certificate;
}

} // namespace ttp::bounds
