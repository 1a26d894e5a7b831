#include "solver/exact/estimate.hpp"

#include "solver/exact/hauls.hpp"
#include "solver/exact/label_search.hpp"
#include "solver/exact/subset_table.hpp"

namespace ttp::exact {
namespace {

constexpr int most_free_starts = 1000;

/// Seconds on one core, fitted to random instances of many kinds so as to cover most of them. The
/// spread is wide.
constexpr struct EstimateTuning {
    double per_haul_item = 1e-7;
    double per_table = 2e-5;
    double per_table_cell = 8e-9;
    // Where tours pass empty stops the table is only a bound, and packings must be routed.
    double routing_factor = 2.5;
    double routing_factor_for_front = 3;

    double per_label_search = 1e-3;
    double doublings_per_site = 0.92;
    double classic_labels = 1.2e-6;
    double target_labels = 4e-6;
    double front_labels = 1.6e-5;
    double classic_item_power = 1.5; ///< of the items at a site
    double item_power = 2.5;
} estimate_tuning;

/// The size of a request as seen from one start.
struct Extent {
    Extent(const Request& request, const std::vector<Site>& sites, LocationId start) {
        const bool is_wtsp = request.kind == ProblemKind::wtsp;
        for (const Site& site : sites) {
            const int held = is_wtsp ? 0 : static_cast<int>(site.items.size());
            most_held = std::max(most_held, held);
            if (site.location == start && !request.model.start_items_last()) {
                held_first = held;
            } else if (site.location == request.model.end_from(start)) {
                held_last = held;
            } else {
                ++stops;
                nodes += std::max(1, held);
            }
        }
    }

    int stops = 0;
    int nodes = 0; ///< items away from the ends, with a stop that has none counting as one
    int held_first = 0;
    int held_last = 0;
    int most_held = 0;
};

double packing_seconds(const Request& request, const Extent& extent) {
    if (extent.nodes > SubsetTable::most_nodes)
        return HUGE_VAL;
    const auto hauls = [](double held) {
        return std::min(std::exp2(held), 2 + held * held * held / 2);
    };
    const double rounds = hauls(extent.held_first);
    const double held = std::max(extent.held_first, extent.held_last);
    double seconds_per_set = estimate_tuning.per_table_cell * (extent.nodes + 2);
    if (request.model.visits_all() && request.kind != ProblemKind::wtsp)
        seconds_per_set *= request.kind == ProblemKind::pareto
                               ? estimate_tuning.routing_factor_for_front
                               : estimate_tuning.routing_factor;
    return estimate_tuning.per_haul_item * held * hauls(held) +
           rounds * (estimate_tuning.per_table + seconds_per_set * only(extent.nodes));
}

double label_seconds(const Request& request, const Extent& extent) {
    if (extent.stops > most_stops_for_labels || request.kind == ProblemKind::wtsp)
        return HUGE_VAL;
    const double items_each =
        (1.0 + extent.nodes + extent.held_first + extent.held_last) / (1 + extent.stops);
    const double growth = std::exp2(estimate_tuning.doublings_per_site * (extent.stops + 1));
    if (request.kind == ProblemKind::classic)
        return estimate_tuning.per_label_search +
               estimate_tuning.classic_labels * growth *
                   std::pow(items_each, estimate_tuning.classic_item_power);
    const double labels = request.kind == ProblemKind::pareto ? estimate_tuning.front_labels
                                                              : estimate_tuning.target_labels;
    return estimate_tuning.per_label_search +
           labels * growth * std::pow(items_each, estimate_tuning.item_power);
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

Estimate estimate_from(const Request& request, const std::vector<Site>& sites, LocationId start) {
    const Extent extent(request, sites, start);
    const double by_packings = packing_seconds(request, extent);
    const double by_labels = label_seconds(request, extent);
    return by_packings <= by_labels ? Estimate{Search::packings, by_packings}
                                    : Estimate{Search::labels, by_labels};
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
