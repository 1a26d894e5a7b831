#include "solver/search/state/problem_data.hpp"

#include "solver/run/sites.hpp"

#include <numeric>

namespace ttp::search {
namespace {

constexpr struct DataTuning {
    int neighbours = 5; ///< with those of the quadrants, as is usual for Lin–Kernighan
    /// A tour that skips most locations needs long lists to find its own among them.
    int neighbours_when_choosing = 32;
    std::size_t fewest_for_short_lists = 30; ///< on fewer locations, every pair is affordable
    std::size_t largest_table = 400;         ///< a larger one is slower than the square root
    std::size_t typical_neighbour = 3;       ///< its distance stands for the length of a leg
} data_tuning;

} // namespace

std::vector<LocationId> relevant_locations(const Request& request) {
    const Model& model = request.model;
    // Where a detour can be a shortcut, any location may be the best start or be worth a stop.
    const bool any_may_help = !model.start() && model.forbids_empty_stops();
    std::vector<LocationId> locations =
        sites_for(model, reachable_items(request, Worthless::left_out), model.start());
    if (any_may_help) {
        locations.resize(model.location_count());
        std::iota(locations.begin(), locations.end(), 0);
    }
    if (locations.empty())
        locations.push_back(0);
    return locations;
}

ProblemData::ProblemData(const Request& request, const Run& run)
    : model(request.model), slowdown(model), packs(request.kind != ProblemKind::wtsp),
      chooses_stops(packs && !model.visits_all()), locations(relevant_locations(request)),
      neighbourhood(model, locations,
                    chooses_stops || locations.size() < data_tuning.fewest_for_short_lists
                        ? data_tuning.neighbours_when_choosing
                        : data_tuning.neighbours,
                    run),
      row_(model.location_count()), first_rated_(row_ + 1) {
    if (model.metric().has_coordinates() && row_ <= data_tuning.largest_table)
        for (LocationId a = 0; a < row_; ++a)
            for (LocationId b = 0; b < row_; ++b)
                table_.push_back(model.distance(a, b));

    for (LocationId location = 0; packs && location < row_; ++location) {
        for (const ItemId id : model.items_at(location)) {
            const Item& item = model.item(id);
            const double ratio = static_cast<double>(item.profit) /
                                 std::max(static_cast<double>(item.weight), 1e-100);
            if (is_worth_taking(model, item))
                rated_.push_back({id, item.profit, item.weight, ratio});
        }
        std::sort(rated_.begin() + static_cast<std::ptrdiff_t>(first_rated_[location]),
                  rated_.end(), [](const RatedItem& a, const RatedItem& b) {
                      return a.ratio != b.ratio ? a.ratio > b.ratio : a.item < b.item;
                  });
        first_rated_[location + 1] = rated_.size();
    }

    double length = 0;
    double profit = 0;
    for (const LocationId location : locations)
        if (const auto near = neighbourhood.of(location); !near.empty())
            length += near[std::min(near.size() - 1, data_tuning.typical_neighbour)].distance;
    for (const RatedItem& rated : rated_)
        profit += static_cast<double>(rated.profit);
    usual_profit_value_ = (length > 0 ? length : 1) * slowdown(0) / std::max(profit, 1.0);
}

} // namespace ttp::search
