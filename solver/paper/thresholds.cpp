#include "solver/paper/thresholds.hpp"

#include "solver/paper/last_where.hpp"

namespace ttp::paper {

std::vector<Weight> thresholds(const Model& model, Weight start_load) {
    const Weight capacity = model.capacity();
    // Departure: a constant f gives s = −1 as printed, and no interval. Here s is at least 0.
    std::vector<Weight> loads{start_load};
    double doubled = 2 * model.f(start_load);
    while (doubled < model.f(capacity)) {
        loads.push_back(last_where(loads.back(), capacity,
                                   [&](Weight load) { return model.f(load) < doubled; }));
        doubled *= 2;
    }
    loads.push_back(capacity);
    return loads;
}

} // namespace ttp::paper
