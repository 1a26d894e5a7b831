#include "solver/exact/effort.hpp"

#include "solver/exact/hauls.hpp"
#include "solver/exact/label_search.hpp"
#include "solver/exact/subset_table.hpp"

namespace ttp::exact {
namespace {

constexpr int most_free_starts = 1000;

/// The size of a request as seen from one start.
struct Extent {
    Extent(const Request& request, const std::vector<Site>& sites, LocationId start) {
        const bool is_wtsp = request.kind == ProblemKind::wtsp;
        for (const Site& site : sites) {
            const int held = is_wtsp ? 0 : static_cast<int>(site.items.size());
            most_held = std::max(most_held, held);
            if (site.location == start) {
                held_at_home = held;
            } else {
                ++stops;
                nodes += std::max(1, held);
            }
        }
    }

    int stops = 0;
    int nodes = 0; ///< items away from the start, with a stop that has none counting as one
    int held_at_home = 0;
    int most_held = 0;
};

double packing_seconds(const Request& request, const Extent& extent) {
    if (extent.nodes > SubsetTable::most_nodes)
        return HUGE_VAL;
    const double held = extent.held_at_home;
    const double hauls = std::min(std::exp2(held), 2 + held * held * held / 2);
    const double rounds = request.model.start_items_last() ? 1 : hauls;
    double seconds_per_set = 8e-9 * (extent.nodes + 2);
    if (request.model.visits_all() && request.kind != ProblemKind::wtsp)
        seconds_per_set *= request.kind == ProblemKind::pareto ? 3 : 2.5;
    return 1e-7 * held * hauls + rounds * (2e-5 + seconds_per_set * only(extent.nodes));
}

double label_seconds(const Request& request, const Extent& extent) {
    if (extent.stops > most_stops_for_labels || request.kind == ProblemKind::wtsp)
        return HUGE_VAL;
    // Fitted to random instances of many kinds, to cover most of them. The spread is wide.
    const double items_each = (1.0 + extent.nodes + extent.held_at_home) / (1 + extent.stops);
    const double growth = std::exp2(0.92 * (extent.stops + 1));
    if (request.kind == ProblemKind::classic)
        return 1e-3 + 1.2e-6 * growth * std::pow(items_each, 1.5);
    return 1e-3 + (request.kind == ProblemKind::pareto ? 1.6e-5 : 4e-6) * growth *
                      std::pow(items_each, 2.5);
}

std::string count_of(std::size_t count, const char* things) {
    return std::to_string(count) + " " + things;
}

std::optional<std::string> extent_refusal(const Request& request, const Extent& extent) {
    const std::string to_visit = count_of(extent.stops + 1, "locations to consider");
    if (extent.stops > SubsetTable::most_nodes)
        return to_visit + ", and the limit is " + std::to_string(SubsetTable::most_nodes + 1);
    if (extent.most_held > most_items_at_a_site)
        return count_of(extent.most_held, "items at one location") + ", and the limit is " +
               std::to_string(most_items_at_a_site);
    if (std::isinf(packing_seconds(request, extent)) && std::isinf(label_seconds(request, extent)))
        return to_visit + " with several items on some, and the limit is then " +
               std::to_string(most_stops_for_labels + 1);
    return std::nullopt;
}

} // namespace

Effort effort_from(const Request& request, const std::vector<Site>& sites, LocationId start) {
    const Extent extent(request, sites, start);
    const double by_packings = packing_seconds(request, extent);
    const double by_labels = label_seconds(request, extent);
    return by_packings <= by_labels ? Effort{Search::packings, by_packings}
                                    : Effort{Search::labels, by_labels};
}

std::optional<std::string> size_refusal(const Request& request, const std::vector<Site>& sites) {
    const Model& model = request.model;
    const LocationId starts = model.start() ? 1 : model.location_count();
    for (LocationId index = 0; index < std::min(starts, most_free_starts); ++index)
        if (auto cause = extent_refusal(request, {request, sites, model.start().value_or(index)}))
            return cause;
    if (starts > most_free_starts)
        return count_of(starts, "locations to choose the start from") + ", and the limit is " +
               std::to_string(most_free_starts);
    return std::nullopt;
}

} // namespace ttp::exact
