#include "solver/argument/symbols.hpp"

#include "solver/paper/thresholds.hpp"

#include <array>
#include <cmath>
#include <limits>
#include <numbers>

namespace ttp::argument {
namespace {

/// Far above the rounding of a logarithm, and far below the gap between two offsets.
constexpr double exponent_slack = 1e-9;

Distance nearest_stop(const Model& model, const Solution& solution) {
    Distance nearest = HUGE_VAL;
    for (const LocationId stop : solution.tour)
        if (const Distance distance = model.distance(solution.tour.front(), stop); distance > 0)
            nearest = std::min(nearest, distance);
    return std::max(nearest, std::numeric_limits<Distance>::min());
}

Weight load_on_setting_out(const Model& model, const Solution& solution) {
    Weight load = 0;
    if (!model.start_items_last())
        for (const ItemId item : model.items_at(solution.tour.front()))
            if (std::ranges::binary_search(solution.items, item))
                load += model.item(item).weight;
    return load;
}

/// A budget tells its base: only those of base 2 are a whole power of two in units.
std::string loop_name(const Subtour& loop, Distance unit) {
    if (!loop.length_budget || !std::isfinite(unit))
        return "r";
    const double doublings = std::log2(*loop.length_budget) - std::log2(unit);
    const bool doubles = std::abs(doublings - std::round(doublings)) < exponent_slack;
    return indexed("ψ", round_of(*loop.length_budget, unit, doubles ? 2 : std::numbers::e));
}

/// Thresholds repeat where f jumps over an interval, and only interval 0 is used when it is empty.
int interval_of(const Subtour& loop, const std::vector<Weight>& thresholds) {
    if (loop.interval_from == loop.interval_to)
        return 0;
    const auto above = std::ranges::upper_bound(thresholds, loop.interval_from);
    return std::max(static_cast<int>(above - thresholds.begin()) - 1, 0);
}

} // namespace

std::string indexed(std::string symbol, int index) {
    constexpr std::array digits{"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
    for (const char digit : std::to_string(index))
        symbol += digit == '-' ? "₋" : digits.at(digit - '0');
    return symbol;
}

int round_of(Distance budget, Distance unit, double base) {
    const double exponent = (std::log(budget) - std::log(unit)) / std::log(base);
    return std::isfinite(exponent) ? static_cast<int>(std::floor(exponent + exponent_slack)) : 0;
}

std::vector<std::string> subtour_names(const Model& model, const Solution& solution) {
    std::vector<std::string> names;
    if (solution.subtours.empty() || solution.tour.empty())
        return names;
    const Distance unit = nearest_stop(model, solution);
    const std::vector<Weight> thresholds =
        paper::thresholds(model, std::min(load_on_setting_out(model, solution), model.capacity()));
    int trips = 0;
    for (const Subtour& loop : solution.subtours)
        switch (loop.source) {
        case SubtourSource::doubling: names.push_back(loop_name(loop, unit)); break;
        case SubtourSource::intervals:
            names.push_back(indexed("ψ", interval_of(loop, thresholds)));
            break;
        case SubtourSource::single_items:
            names.push_back(indexed("σ", ++trips) + (loop.items.size() > 1 ? "…" : ""));
            break;
        case SubtourSource::empty_round: names.emplace_back("τ"); break;
        }
    return names;
}

} // namespace ttp::argument
