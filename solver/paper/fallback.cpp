#include "solver/paper/fallback.hpp"

#include "solver/model/evaluate.hpp"
#include "solver/run/sites.hpp"
#include "solver/subroutines/knapsack.hpp"

namespace ttp::paper {
namespace {

/// Sorts the stops up and down strips of the drawing.
void sort_into_strips(const Model& model, std::span<LocationId> stops) {
    if (stops.empty())
        return;
    const auto position = [&](LocationId stop) {
        return model.instance().locations[stop].position;
    };
    const auto [left, right] =
        std::ranges::minmax(stops, {}, [&](LocationId stop) { return position(stop).x; });
    const double width = position(right).x - position(left).x;
    const double strips = std::sqrt(static_cast<double>(stops.size()) / 3);
    std::vector<std::tuple<int, double, LocationId>> keys;
    for (const LocationId stop : stops) {
        const auto [x, y] = position(stop);
        const int strip = width > 0 ? static_cast<int>((x - position(left).x) / width * strips) : 0;
        keys.emplace_back(strip, strip % 2 == 0 ? y : -y, stop);
    }
    std::ranges::sort(keys);
    std::ranges::transform(keys, stops.begin(), [](const auto& key) { return std::get<2>(key); });
}

} // namespace

Solution fallback_tour(const Request& request, const Run& run) {
    const Model& model = request.model;
    std::vector<ItemId> items;
    if (request.kind == ProblemKind::wtsp)
        items = request.items;
    else if (request.kind == ProblemKind::cttp && request.target_profit > 0)
        items =
            subroutines::best_packing(model.items(), model.capacity(), run, request.target_profit)
                .items;

    std::vector<LocationId> tour = unordered_tour(model, items, model.start().value_or(0));
    sort_into_strips(model, std::span(tour).subspan(1, tour.size() - 2));
    return evaluate(model, std::move(tour), std::move(items));
}

} // namespace ttp::paper
