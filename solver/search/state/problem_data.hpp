#pragma once

#include "solver/run/request.hpp"
#include "solver/search/state/neighbourhood.hpp"
#include "solver/search/state/slowdown_table.hpp"

namespace ttp::search {

/// An item that the search may take.
struct RatedItem {
    ItemId item = 0;
    Profit profit = 0;
    Weight weight = 0;
    double ratio = 0; ///< profit per weight; huge for a weightless item
};

/// The locations that a tour for the request may have to visit, ascending and never empty.
std::vector<LocationId> relevant_locations(const Request& request);

/// What all tasks of a search read and none changes.
class ProblemData {
public:
    ProblemData(const Request& request, const Run& run);

    Distance distance(LocationId a, LocationId b) const {
        return table_.empty() ? model.distance(a, b) : table_[a * row_ + b];
    }

    /// The items at a location that fit and bring profit, best ratio first. None in wtsp.
    std::span<const RatedItem> rated_items_at(LocationId location) const {
        return {rated_.data() + first_rated_[location], rated_.data() + first_rated_[location + 1]};
    }
    std::size_t rated_item_count() const { return rated_.size(); }

    /// The order of magnitude of the time that a unit of profit takes to collect.
    double usual_profit_value() const { return usual_profit_value_; }
    /// A worth of profit kept positive and finite, in a range wide enough to reach both ends of the
    /// front.
    double within_reason(double profit_value) const {
        constexpr double range = 1e12;
        return std::clamp(profit_value, usual_profit_value_ * (1 / range),
                          usual_profit_value_ * range);
    }

    const Model& model;
    const SlowdownTable slowdown;
    const bool packs;         ///< the items are to be chosen
    const bool chooses_stops; ///< so are the locations
    const std::vector<LocationId> locations;
    const Neighbourhood neighbourhood;

private:
    double usual_profit_value_ = 1;
    std::size_t row_;
    std::vector<Distance> table_;
    std::vector<RatedItem> rated_;
    std::vector<std::size_t> first_rated_;
};

} // namespace ttp::search
